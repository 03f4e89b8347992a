#!/usr/bin/env python3
"""Runs the `read` of random algorithms on txcat's machine, and as emitted C, and compares what it returns."""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

LOCALS = ["x", "y", "cells[0]", "cells[1]", "mark[a]"]
SHARED = ["s", "table[0]", "table[1]", "stamp[a]", "mem[a]"]
MAIN = """#include "stm.h"
#include <stdio.h>
int main(void) {
  static stm_shared shared;
  stm_tx tx;
  stm_word word = 0, value = 0;
  stm_init(&tx, &shared, 1);
  if (stm_begin(&tx) && stm_read(&tx, &word, &value)) printf("%ld", (long)value);
}
"""


class Generator:
    """Almost every operand has an effect, so a change in the order of evaluation changes the result."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.names = 0

    def fill(self, forms, depth, callees):
        pick = self.random.choice
        self.names += 1
        parts = {"E": lambda: self.expression(depth - 1, callees), "S": lambda: self.statement(depth - 1, callees),
                 "L": lambda: pick(LOCALS), "G": lambda: pick(SHARED), "K": lambda: str(self.random.randrange(8)),
                 "O": lambda: pick("+ - ^ | & < == != >= && || ,".split()), "F": lambda: pick(callees)}
        form = pick([each for each in forms if callees or "F" not in each]).replace("N", f"n{self.names}")
        return re.sub("[ESLGKOF]", lambda found: parts[found[0]](), form)

    def expression(self, depth, callees):
        if depth <= 0:
            return self.fill(["K", "L", "L", "G", "L++", "--L", "increment(G)"], 0, callees)
        return self.fill(["(E O E)", "(E O E)", "(E O E)", "(E ? E : E)", "(!E)", "(- E)", "(L = E % 16)",
                          "(L += E % 4)", "(G = E % 16)", "fetch_add(G, E % 4)", "cas(G, E & 1, E % 8)", "odd(E)",
                          "cells[E & 1]", "table[E & 1]", "(cells[E & 1] = E % 8)", "(table[E & 1] = E % 8)",
                          "(cells[E & 1] ^= E % 8)", "load(table[E & 1], acquire)", "F(a, E, E)", "F(a, E, E)",
                          "fetch_add(table[E & 1], E % 4)", "((bool)E)"], depth, callees)

    def statement(self, depth, callees):
        simple = ["L = E % 16;", "G = E % 16;", "store(G, E % 16, release);", "L += E % 8;", "(void)E;"]
        if depth <= 1:
            return self.fill(simple, 3, callees)
        return self.fill(["if (E) { S } else { S }", "{ int N = E; S y += N % 4; }",
                          "for (int N = 0; N < 2 && E; N++) { if (E) continue; S }",
                          "{ int N = 0; do { if (E) continue; S } while (N++ < 1 && E); }",
                          "{ int N = 0; while (++N < 3) { S if (E) break; } }", "for (N in 2) { cells[N] += E % 4; }",
                          "switch (E & 3) { case 0: S case 1: S break; default: S }", "{ if (E) goto N; S N: S }",
                          "if (E == 3) return E % 64 * 2 + 1;"], depth, callees)

    def algorithm(self):
        total = " + ".join(f"{2 * index + 1} * {name}" for index, name in enumerate(LOCALS + SHARED))
        return (f"shared int s, table[2], stamp[VARIABLES];\nlocal int x, y, cells[2], mark[VARIABLES];\n"
                f"helper(a, p, q) {{ {self.statement(2, [])} return (p - 2 * q + {self.expression(1, [])}) % 16; }}\n"
                f"read(a) {{\n{chr(10).join(self.statement(3, ['helper']) for _ in range(3))}\n"
                f"return ({total}) * 2 + 1; }}\nbegin() {{ }}\nwrite(a, value) {{ abort; }}\ncommit() {{ }}\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat", type=lambda path: Path(path).resolve())
    parser.add_argument("--compiler", default="gcc")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=30)
    parser.add_argument("--plant", nargs=2, metavar=("OLD", "NEW"), help="make this change in the emitted code")
    options = parser.parse_args()
    differences = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(*command, status=0):
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60)
            if done.returncode != status:
                sys.exit(f"{text}\n{command} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
            return done.stdout

        (folder / "main.c").write_text(MAIN)
        for seed in range(options.seed, options.seed + options.count):
            text = Generator(seed).algorithm()
            (folder / "case.stm").write_text(text)
            # The result is odd and memory is 0, so the history that shows it is a violation.
            history = run(options.txcat, "stm", "case.stm", "--spec", "opacity", "--machine", "sc", "--threads=1",
                          "--variables=1", "--values=1", "--transactions=1", "--operations=1", "--jobs=1", status=1)
            checked = re.search(r"returns (-?\d+)", history)[1]
            run(options.txcat, "stm", "case.stm", "--emit-c", "stm.h")
            if options.plant:
                (folder / "stm.h").write_text((folder / "stm.h").read_text().replace(*options.plant))
            run(options.compiler, "-std=c11", "-w", "main.c", "-o", "main")
            if (native := run("./main")) != checked:
                differences += 1
                print(f"{text}Seed {seed} returns {checked} in txcat, and {native} as C\n")
    print(f"{options.count} algorithms: {differences} differ")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
