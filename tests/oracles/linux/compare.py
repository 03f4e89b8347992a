#!/usr/bin/env python3
"""Checks `txcat compare --arch linux` against `txcat run`, on random tests and random mutations of a model.

Wherever `run` gives a test other final states, or another race, under the model and under its mutation, `compare`
must find a difference at that test's size. Each difference that it prints must be one under `run` too. Tests that
raise any other flag are outside the searches, and are skipped.
"""

import argparse
import json
import random
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from programs import random_test

KEYWORDS = set("let rec and in as with from include flag empty acyclic irreflexive enum instructions show try fun "
               "if then else map cross domain range fencerel singlestep udr different-values".split())


def sites_of(text):
    """The places where a cat file uses a name that could be left out."""
    blank = re.sub(r'\(\*.*?\*\)|//[^\n]*|"[^"\n]*"|\'[\w-]+|\b(as|let|rec|and|enum|with) +(?!rec\b)[\w-]+',
                   lambda match: " " * len(match[0]), text, flags=re.S)
    return [match.span() for match in re.finditer(r"[A-Za-z][\w-]*", blank) if match[0] not in KEYWORDS]


def mutate(chance, texts):
    """The name of a file, its new text, and a description."""
    name, (start, end) = chance.choice([(name, site) for name, text in texts.items() for site in sites_of(text)])
    text = texts[name]
    word = text[start:end]
    new = chance.choice(["emptyset", "emptyset", "_"] if word[0].isupper() else ["0", "0", "po", f"({word}; po)"])
    return name, text[:start] + new + text[end:], f"{name}:{text.count(chr(10), 0, start) + 1}: {word} -> {new}"


class Checker:
    def __init__(self, options, work):
        self.options = options
        self.work = work
        folder = Path(options.conf).parent
        settings = dict(line.split(None, 1) for line in Path(options.conf).read_text().splitlines() if " " in line)
        self.flags = ["--macros", str(folder / settings["macros"]), "--variant", settings["variant"], "--jobs", "1"]
        self.texts = {path.name: path.read_text() for path in sorted(folder.iterdir())
                      if path.suffix in (".cat", ".bell")}
        self.whole = f'"Whole"\ninclude "{settings["bell"]}"\ninclude "{settings["model"]}"\n'

    def txcat(self, *arguments):
        done = subprocess.run([self.options.txcat, *map(str, arguments), "--json", *self.flags],
                              capture_output=True, text=True, check=False)
        return done.returncode, [json.loads(line) for line in done.stdout.splitlines()], done.stderr

    def write_model(self, name, texts):
        folder = self.work / name
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        for file, text in {**texts, "whole.cat": self.whole}.items():
            (folder / file).write_text(text)
        return folder / "whole.cat"

    def outcomes(self, model, tests):
        """By test: its flags and final states. None if the model is faulty."""
        status, records, _ = self.txcat("run", "-m", model, tests)
        if status > 1:
            return None
        return {record["test"]: (set(record["flags"]), sorted(json.dumps(state) for state in record["states"]))
                for record in records if "test" in record}

    def separates(self, first, second):
        (flags, states), (other_flags, other_states) = first, second
        if (flags | other_flags) - {self.options.race}:
            return False
        return flags != other_flags or (not flags and states != other_states)

    def is_confirmed(self, difference, original, mutant):
        test = self.work / "witness.litmus"
        test.write_text(difference["litmus"])
        first, second = (self.txcat("run", "-m", model, test)[1][0] for model in (original, mutant))
        return (first["positive"] > 0, first["flags"]) != (second["positive"] > 0, second["flags"])

    def run(self):
        chance = random.Random(self.options.seed)
        tests = self.work / "tests"
        tests.mkdir()
        sizes = {}
        for index in range(self.options.tests):
            text, sizes[f"t{index}"] = random_test(chance, f"t{index}", self.options.events)
            (tests / f"t{index}.litmus").write_text(text)
        original = self.write_model("original", self.texts)
        expected = self.outcomes(original, tests)
        tried = separated = pairs = refused = faults = 0
        while tried < self.options.mutants:
            name, text, description = mutate(chance, self.texts)
            mutant = self.write_model("mutant", {**self.texts, name: text})
            found = self.outcomes(mutant, tests)
            if found is None:
                continue
            tried += 1
            separating = [test for test in sizes if self.separates(expected[test], found[test])]
            if not separating:
                continue
            separated += 1
            pairs += len(separating)
            smallest = min(separating, key=sizes.get)
            events = sizes[smallest] - self.options.plant
            status, records, errors = self.txcat("compare", original, mutant, "--arch", "linux", "--events", events)
            differences = [record for record in records if "litmus" in record]
            if status == 1 and all(self.is_confirmed(each, original, mutant) for each in differences):
                continue
            if status == 2 and "a search cannot use this model" in errors:
                refused += 1
                continue
            faults += 1
            print(f"{description}: compare exits {status} at {events} events\n{errors}{records}")
            print((tests / f"{smallest}.litmus").read_text(), flush=True)
        print(f"{tried} mutations and {len(sizes)} tests: run separates {pairs} pairs, of {separated} mutations; "
              f"{refused} refused, {faults} missed")
        return 1 if faults or not separated else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat")
    parser.add_argument("conf", help="the model's .cfg file")
    parser.add_argument("--race", default="data-race", help="the flag that marks a race")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tests", type=int, default=1000)
    parser.add_argument("--mutants", type=int, default=50)
    parser.add_argument("--events", type=int, default=5, help="the most that a test has")
    parser.add_argument("--plant", type=int, default=0, help="search this many events too few, which must be caught")
    with tempfile.TemporaryDirectory() as work:
        return Checker(parser.parse_args(), Path(work)).run()


if __name__ == "__main__":
    sys.exit(main())
