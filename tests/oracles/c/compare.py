#!/usr/bin/env python3
"""Runs random one-thread C programs in txcat and natively, and compares every final value."""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from programs import Generator

HEADERS = "".join(f"#include <{name}.h>\n" for name in ["limits", "stdatomic", "stdbool", "stdint", "stdio"])
BATCH = 500


def litmus_text(number, program):
    lines = [f"C case{number}", "Unroll=4",
             "{ " + " ".join(f"{held} {name} = {value};" for held, name, value in program.parameters) + " }",
             HEADERS, *program.top_level,
             "P0(" + ", ".join(f"{held} *{name}" for held, name, _ in program.parameters) + ") {", *program.body, "}",
             "locations [" + "; ".join(name for name, _ in program.observed) + "]"]
    return "\n".join(lines) + "\n"


def native_text(number, program):
    lines = [*program.top_level, f"static void case{number}(void) {{"]
    lines += [f"{held} {name}_object = {value}, *{name} = &{name}_object;" for held, name, value in program.parameters]
    lines += program.body + [f"show({expression});" for _, expression in program.observed]
    return "\n".join(lines) + '\nputs("");\n}\n'


def run_natively(programs, folder, compiler):
    calls = "".join(f"case{number}();\n" for number in programs)
    (folder / "cases.c").write_text(
        HEADERS + 'static void show(unsigned long value) { printf("%lu ", value); }\n' +
        "".join(native_text(*each) for each in programs.items()) + f"int main(void) {{\n{calls}}}\n")
    subprocess.run([compiler, "-std=c11", "-fwrapv", "-w", "cases.c", "-o", "cases"], cwd=folder, check=True)
    lines = subprocess.check_output([folder / "cases"], text=True, timeout=20).splitlines()
    return {number: tuple(map(int, line.split())) for number, line in zip(programs, lines, strict=True)}


def run_in_txcat(programs, folder, command, plant):
    for number, program in programs.items():
        text = litmus_text(number, program)
        (folder / f"{number}.litmus").write_text(re.sub(*plant, text) if plant else text)
    run = subprocess.run([*command, folder], capture_output=True, text=True)
    states = {number: [] for number in programs}
    for number, lines in re.findall(r"^Test case(\d+) .*\nStates \d+\n((?:.*;\n)*)", run.stdout, re.MULTILINE):
        for line in lines.splitlines():
            values = {re.sub(r"^\[(.*)\]$", r"\1", name): value for name, value in re.findall(r"(\S+)=(\S+);", line)}
            states[int(number)].append(tuple(int(values[name]) % 2**64 for name, _ in programs[int(number)].observed))
    return states, [line for line in run.stderr.splitlines() if "error" in line]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat")
    parser.add_argument("--compiler", default="gcc")
    parser.add_argument("--engine", default="auto")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--plant", nargs=2, metavar=("PATTERN", "REPLACEMENT"),
                        help="make txcat misread its input in this way, to see that the comparison can fail")
    args = parser.parse_args()
    command = [args.txcat, "run", "--jobs", "1", "--engine", args.engine]
    differences = 0
    for start in range(0, args.count, BATCH):
        programs = {number: Generator(args.seed, number, "clang" in args.compiler).generate()
                    for number in range(start, min(start + BATCH, args.count))}
        with tempfile.TemporaryDirectory() as folder:
            native = run_natively(programs, Path(folder), args.compiler)
            states, errors = run_in_txcat(programs, Path(folder), command, args.plant)
        for number, program in programs.items():
            if native[number] in states[number] and (len(states[number]) == 1 or not program.has_one_outcome):
                continue
            differences += 1
            if differences <= 3:
                print(f"{litmus_text(number, program)}{args.compiler}: {native[number]}\ntxcat: {states[number]}")
                print(*[line for line in errors if f"/{number}.litmus" in line], sep="\n")
    print(f"{args.count} programs, seed {args.seed}: {differences} differ from {args.compiler}")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
