"""Compares txcat's instructions with this processor's (X86, X86_64) and with QEMU's (the other dialects).

Prints each difference as a litmus test that should hold, and exits with 1 if there is any.
"""
import argparse
import itertools
import os
import pathlib
import sys
import tempfile

import aarch64
import arm
import litmus
import mnemonics
import native
import power
import riscv
import x86

TARGETS = {target.name: target for target in (x86.INTEL, x86.ATT, aarch64.TARGET, arm.TARGET, power.TARGET,
                                              riscv.TARGET)}
BATCH = 2000


def differences(options, target, folder):
    remaining = target.cases(options.seed, options.count)
    while cases := list(itertools.islice(remaining, BATCH)):
        texts = list(map(litmus.text_of, cases, native.run(target, cases, folder)))
        answers = litmus.answers(options.txcat, ["--engine", options.engine], texts, folder)
        for case, text, answer in zip(cases, texts, answers):
            if problem := litmus.disagreement(case, answer):
                yield f"{text}{problem}\n"


def read_options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat", type=os.path.abspath)
    parser.add_argument("--dialects", nargs="+", choices=TARGETS, default=list(TARGETS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=1000, help="cases for each dialect")
    parser.add_argument("--engine", choices=["enum", "smt"], default="enum")
    parser.add_argument("--show", type=int, default=5, help="differences to print for each dialect")
    parser.add_argument("--coverage", action="store_true", help="also fail if a known mnemonic has no generator")
    return parser.parse_args()


def main():
    options = read_options()
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        for target in map(TARGETS.get, options.dialects):
            found = list(differences(options, target, folder))
            for difference in found[:options.show]:
                print(difference)
            print(f"{target.name}: {options.count} cases, seed {options.seed}, engine {options.engine}: "
                  f"{len(found)} differences", flush=True)
            missing = mnemonics.uncovered(options.txcat, target, folder) if options.coverage else []
            if missing:
                print(f"{target.name}: no generator covers {' '.join(missing)}")
            failed = failed or bool(found or missing)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
