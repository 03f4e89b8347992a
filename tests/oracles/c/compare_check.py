#!/usr/bin/env python3
"""Runs random one-thread C programs natively, and has `txcat check` assert every value that they showed."""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from whole_programs import WholeProgramGenerator

HEADERS = "".join(f"#include <{name}.h>\n"
                  for name in ["assert", "limits", "stdatomic", "stdbool", "stdint", "stdio", "stdlib", "string"])
CLANG = ["clang-14", "-fwrapv", "-w"]
BATCH = 20


def source_text(programs, show):
    """`show` turns an expression into a statement."""
    lines = [HEADERS, "int zero;"]
    for number, program in programs.items():
        lines += [*program.top_level, f"static void case{number}(void) {{"]
        lines += [f"{held} {name}_at = {value}, *{name} = &{name}_at;" for held, name, value in program.parameters]
        lines += program.body + [show(expression) for _, expression in program.observed] + ["}"]
    return "\n".join(lines + ["int main(void) {", *(f"case{number}();" for number in programs), "}"]) + "\n"


def asserting_text(programs, folder):
    (folder / "native.c").write_text(source_text(programs, lambda each: f'printf("%lu\\n", (unsigned long){each});'))
    subprocess.run([*CLANG, "native.c", "-o", "native"], cwd=folder, check=True)
    values = iter(subprocess.check_output([folder / "native"], text=True, timeout=20).split())
    return source_text(programs, lambda each: f"assert((unsigned long){each} == {next(values)}UL);")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--optimised", action="store_true", help="give txcat the LLVM IR that -O1 makes")
    parser.add_argument("--plant", nargs=2, metavar=("PATTERN", "REPLACEMENT"),
                        help="make txcat misread its input in this way, to see that the comparison can fail")
    args = parser.parse_args()
    differences = refusals = 0
    # One refusal would hide a whole batch.
    batch = 1 if args.optimised else BATCH
    for start in range(0, args.count, batch):
        programs = {number: WholeProgramGenerator(args.seed, number).generate()
                    for number in range(start, min(start + batch, args.count))}
        with tempfile.TemporaryDirectory() as name:
            path = Path(name) / "cases.c"
            text = asserting_text(programs, path.parent)
            path.write_text(re.sub(*args.plant, text) if args.plant else text)
            if args.optimised:
                subprocess.run([*CLANG, "-O1", "-g", "-S", "-emit-llvm", path.name], cwd=name, check=True)
                path = path.with_suffix(".ll")
            run = subprocess.run([args.txcat, "check", "--jobs", "1", path, "--", *CLANG[1:]],
                                 capture_output=True, text=True)
        if run.returncode == 0 and "vacuous" not in run.stdout:
            continue
        # The optimiser merges accesses into wider ones, which txcat may refuse.
        if args.optimised and run.returncode == 2:
            refusals += 1
            continue
        differences += 1
        print(f"programs from {start}: status {run.returncode}", *(run.stdout + run.stderr).splitlines()[:2], sep="\n")
    print(f"{args.count} programs, seed {args.seed}: {differences} batches differ, and {refusals} are refused")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
