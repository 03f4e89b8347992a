#!/usr/bin/env python3
"""Tests the check of histories on mutants: shipped algorithms with one statement dropped, swapped or altered.

For each mutant that compiles:
  1. At small bounds, each reduction must give the answer of the same search without it.
  2. --transactions 0 must not pass what three transactions fail with real versions and descriptors.
  3. If it is wrong at three transactions or at three variables, the default must find that.
"""

import argparse
import collections
import contextlib
import json
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

ALGORITHMS = Path(__file__).resolve().parent.parent / "litmus" / "stm"
REDUCTIONS = ["symmetry", "short-operations", "dead-locals", "versions", "merged-versions", "descriptors",
              "stronger-specifications", "forgetting", "antichains"]
VITALITY = ["vacuous", "deadlock", "jam", "can_commit", "can_overlap", "can_pass_values"]
PROGRESS = ["obstruction-freedom", "deadlock-freedom", "livelock-freedom"]
ALTERATIONS = [
    (r"!=", "=="), (r"!=", ">"), (r"!=", "<"), (r"==", "!="), (r" > ", " >= "), (r" > ", " != "),
    (r" > (\w+)", r" > \1 + 1"),
    (r"&&", "||"), (r"\|\|", "&&"), (r"!(?=\w)", ""), (r"\btrue\b", "false"), (r"\bfalse\b", "true"),
    (r"\bodd\b", "even"), (r"\beven\b", "odd"), (r"\+ 1\b", "+ 2"), (r"\+ 2\b", "+ 1"), (r"\+ 2\b", "+ 2 + 2"),
    (r" \+ [12]\b", ""), (r"!= seen\b", "!= seen + 2"), (r"!= seen\b", "> seen + 2 + 2"), (r"\[[av]\]", "[0]"),
    (r"\[[av]\]", "[VARIABLES - 1]"), (r"in VARIABLES", "in 1"), (r"in VARIABLES", "in VARIABLES - VARIABLES / 3"),
    (r"increment\((\w+)\)", r"\1"), (r"\bwhile (\(.*\)) ", r"if \1 "), (r"\babort;", "{ }"),
    (r"\bABORTED\b", "COMMITTED"), (r"\bowner\]", "transaction]"), (r"\bfinish;", "start;"), (r"\bold\b", "current"),
]


@dataclass(frozen=True)
class Mutant:
    name: str
    text: str


@dataclass(frozen=True)
class Answer:
    """What no reduction may change."""
    result: str
    operations: Optional[int]  # In the shortest violating history.
    vitality: tuple[Optional[bool], ...]


def end_of_statement(lines: list[str], first: int) -> Optional[int]:
    """Just past the statement that starts on this line of a procedure, if one does."""
    if not re.match(r" +(?!else)\w", lines[first]):
        return None
    depth = 0
    for index in range(first, len(lines)):
        depth += lines[index].count("{") - lines[index].count("}")
        if depth == 0:
            return index + 1
    return None


def mutants_of(path: Path) -> Iterator[Mutant]:
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.strip().startswith("//")]

    def mutant(change: str, first: int, end: int, replacement: list[str]) -> Mutant:
        text = "\n".join(lines[:first] + replacement + lines[end:]) + "\n"
        return Mutant(f"{path.stem}: {change} `{lines[first].strip()}`", text)

    for first, line in enumerate(lines):
        if (end := end_of_statement(lines, first)) is not None:
            yield mutant("drop", first, end, [])
            if end < len(lines) and (after := end_of_statement(lines, end)) is not None:
                yield mutant("swap", first, after, lines[end:after] + lines[first:end])
        if not re.match(r'"|const|shared|local', line):
            for pattern, replacement in ALTERATIONS:
                for match in re.finditer(pattern, line):
                    altered = line[:match.start()] + match.expand(replacement) + line[match.end():]
                    yield mutant(f"`{altered.strip()}` for", first, first + 1, [altered])


class Trial:
    def __init__(self, options: argparse.Namespace, file: Path) -> None:
        self.options = options
        self.file = file
        self.counts: collections.Counter[str] = collections.Counter()
        self.faults: list[str] = []

    def ask(self, arguments: str, seconds: int = 0) -> Answer:
        command = [self.options.txcat, "stm", str(self.file), "--json", "--jobs", "1", *arguments.split()]
        limit = ["--timeout", str(seconds or self.options.timeout)]
        done = subprocess.run(command + limit, capture_output=True, text=True, check=False)
        if done.returncode not in (0, 1, 2, 3):
            self.faults.append(f"status {done.returncode} with {arguments}: {done.stderr}")
        if done.returncode not in (0, 1):
            return Answer("refused" if done.returncode == 2 else "unknown", None, ())
        records = [json.loads(line) for line in done.stdout.splitlines()]
        history = None if "loop" in records[0] else records[0].get("history")
        return Answer(records[-1]["result"], history and sum("(" in event for event in history),
                      tuple(records[-1].get(field) for field in VITALITY))

    def compare(self, arguments: str, variants: list[str]) -> None:
        reduced = self.ask(arguments)
        for variant in variants:
            plain = self.ask(f"{arguments} {variant}")
            if "unknown" in (reduced.result, plain.result):
                self.counts["comparisons with no answer in time"] += 1
                continue
            self.counts[f"comparisons that gave '{plain.result}'"] += 1
            if reduced != plain:
                self.faults.append(f"{arguments} gives {reduced}, but with {variant} {plain}")

    def try_reductions(self, chance: random.Random) -> None:
        machine = "--machine " + chance.choice(["sc", "sc", "sc", "tso", "tso", "pso", "rmo"])
        specification = "--spec " + chance.choice(["opacity", "opacity", "strict-serializability", "tms2"])
        bounds = chance.choice(["--variables 1 --transactions 2", "--variables 2 --transactions 1"])
        each = [f"--without {name}" for name in REDUCTIONS]
        self.compare(f"{specification} {machine} {bounds} --operations 2 --buffer 1", each + ["--no-reduction"])
        self.compare("--spec opacity --machine sc --variables 1 --transactions 3 --operations 2",
                     ["--without versions --without descriptors"])
        progress = f"--spec {chance.choice(PROGRESS)} {machine} --variables 1 --values 1 --buffer 1"
        self.compare(f"{progress} --transactions 2", ["--no-reduction"])
        # A counter that is an int is not renumbered, so its states never end.
        if "int number[" not in self.file.read_text(encoding="utf-8"):
            self.compare(f"{progress} --transactions 0", ["--no-reduction"])

    def try_bounds(self) -> None:
        opacity = "--spec opacity --machine sc"
        few = "--variables 1" if self.options.quick else ""
        seconds = self.options.timeout * 10
        unbounded = self.ask(f"{opacity} --transactions 0 {few}", seconds).result
        real = self.ask(f"{opacity} --transactions 3 {few} --operations 2 --without versions --without descriptors",
                        self.options.timeout * 2).result
        self.counts[f"mutants with '{unbounded}' for any number of transactions, and '{real}' for three"] += 1
        if unbounded == "holds" and real == "counterexample":
            self.faults.append("--transactions 0 passes what --transactions 3 fails")
        is_wrong = "counterexample" in (unbounded, real)
        if not is_wrong and not self.options.quick:
            wide = self.ask(f"{opacity} --transactions 1 --variables 3", seconds).result
            self.counts[f"others with '{wide}' for three variables"] += 1
            is_wrong = wide == "counterexample"
        if not is_wrong:
            return
        if self.ask(opacity, 3600).result != "counterexample":
            self.faults.append("the default misses its bug")
        self.counts["wrong mutants that were put to the default"] += 1
        self.counts["wrong mutants that the default finds only by deepening"] += (
            self.ask(f"{opacity} --transactions 1", seconds).result == "holds")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("txcat")
    parser.add_argument("--count", type=int, default=300, help="how many mutants to try")
    parser.add_argument("--skip", type=int, default=0, help="pass over this many first, to share a run out")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--timeout", type=int, default=5, help="seconds for one small search")
    parser.add_argument("--quick", action="store_true", help="try one variable where the full test tries two or three")
    parser.add_argument("--verbose", action="store_true", help="name each mutant")
    options = parser.parse_args()

    chance = random.Random(options.seed)
    mutants = [mutant for path in sorted(ALGORITHMS.glob("*.stm")) for mutant in mutants_of(path)]
    chance.shuffle(mutants)
    tried = faults = 0
    # Ctrl-C ends the run early, with the counts so far.
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(KeyboardInterrupt):
        trial = Trial(options, Path(folder) / "mutant.stm")
        for mutant in mutants[options.skip:]:
            if tried == options.count:
                break
            trial.file.write_text(mutant.text, encoding="utf-8")
            if trial.ask("--spec opacity --machine sc --transactions 1 --threads 1").result in ("refused", "unknown"):
                continue
            trial.try_reductions(chance)
            trial.try_bounds()
            tried += 1
            if trial.faults or options.verbose:
                print(f"{tried}. {mutant.name}", *trial.faults, sep="\n  FAULT: ", flush=True)
            faults += len(trial.faults)
            trial.faults.clear()
    for what, count in sorted(trial.counts.items()):
        print(f"{count:6} {what}")
    print(f"{tried} mutants, {faults} faults")
    return 1 if faults or tried == 0 else 0


if __name__ == "__main__":
    sys.exit(main())
