"""Checks `txcat map` on rewrites, against `txcat run`.

It transforms random programs as text, and runs each before and after. If a defined program gains a final state, or
becomes undefined, then map must refute that rewrite with no more events than the program has, and with nothing
that the program lacks, such as another sort of dependency. Programs that gained something are mutated for the next
round, which leads to the cases at the edge of soundness.
"""
import argparse
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import armv8_programs
import c_programs

LANGUAGES = {"c": c_programs, "armv8": armv8_programs}
ROUNDS = 20


def records_of(command):
    run = subprocess.run(command + ["--json", "--jobs", "1"], capture_output=True, text=True, check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} exited with {run.returncode}\n{run.stdout[-2000:]}{run.stderr}")
    return [json.loads(line) for line in run.stdout.splitlines()]


def behaviours_of(options, programs):
    """By program: its set of final states, or None if it is undefined. Registers are known by name alone."""
    programs = list(dict.fromkeys(programs))
    if not programs:
        return {}
    with tempfile.TemporaryDirectory() as folder:
        for number, program in enumerate(programs):
            Path(folder, f"{number}.litmus").write_text(options.language.text_of(program, f"t{number}"))
        records = records_of([options.txcat, "run", "-m", options.model, folder])
    return {
        programs[int(record["test"][1:])]: None if record["undefined_by"] else {
            frozenset((name.split(":")[-1], value) for name, value in state["values"].items())
            for state in record["states"]}
        for record in records if "test" in record}


def find_witnesses(options):
    """By limits and rewrite: the smallest program seen to gain a behaviour, and what it became."""
    language = options.language
    rng = random.Random(options.seed)
    witnesses = {}
    pairs = 0
    for _ in range(ROUNDS):
        parents = [program for program, _ in witnesses.values()]
        programs = [
            language.mutant_of(rng, rng.choice(parents), options.transactions) if parents and rng.random() < 0.75
            else language.random_program(rng, options.events, options.transactions)
            for _ in range(options.count // ROUNDS)]
        before = behaviours_of(options, [each for each in programs if language.size_of(each) <= options.events])
        cases = [(program, *each) for program, states in before.items() if states is not None
                 for each in language.transformations_of(program)]
        after = behaviours_of(options, [result for _, _, result in cases])
        pairs += len(cases)
        for program, rewrite, result in cases:
            key = language.limits_of(program), rewrite
            gains = after[result] is None or not after[result] <= before[program]
            if gains and (key not in witnesses or language.size_of(program) <= language.size_of(witnesses[key][0])):
                witnesses[key] = program, result
    return witnesses, pairs


def results_of(options, limits, rewrites, events):
    model = options.map_model or options.model
    with tempfile.NamedTemporaryFile("w", suffix=".map") as file:
        file.write(f"source sc on {options.arch}\ntarget sc on {options.arch}\n{limits}" + "\n".join(rewrites))
        file.flush()
        records = records_of([options.txcat, "map", file.name, "--each", "--events", str(events),
                              "--source", model, "--target", model])
    return {record["rewrite"]: record for record in records[:-1]}


def count_misses(options, witnesses):
    language = options.language
    misses = 0
    for limits in sorted({limits for limits, _ in witnesses}):
        sizes = {key[1]: language.size_of(program) for key, (program, _) in witnesses.items() if key[0] == limits}
        results = results_of(options, limits, sizes, max(sizes.values()))
        for rewrite, size in sizes.items():
            if results[rewrite]["rewrite_result"] != "counterexample" or results[rewrite]["events"] > size:
                misses += 1
                program, result = witnesses[limits, rewrite]
                print(f"map misses {rewrite}\n{limits}{language.text_of(program, 'before')}"
                      f"{language.text_of(result, 'after')}")
    return misses


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat")
    parser.add_argument("arch", choices=LANGUAGES)
    parser.add_argument("model")
    parser.add_argument("--map-model", help="a planted fault: give map another model than run")
    parser.add_argument("--transactions", action="store_true", help="only for c")
    parser.add_argument("--events", type=int, default=5)
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    options.language = LANGUAGES[options.arch]

    witnesses, pairs = find_witnesses(options)
    misses = count_misses(options, witnesses)
    rewrites = {rewrite for _, rewrite in witnesses}
    print(f"{pairs} pairs of programs refute {len(rewrites)} rewrites in {len(witnesses)} ways; map misses {misses}")
    sys.exit(1 if misses or not witnesses else 0)


if __name__ == "__main__":
    main()
