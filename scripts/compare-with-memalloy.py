#!/usr/bin/env python3
"""Asks txcat each question of Memalloy's tests.sh, and prints a table of the answers beside those that it expects.

The questions are those of up to 7 events about C, x86, Power and Arm. The models are Memalloy's own files. Its
mappings are in Alloy, so the folder memalloy/ beside this script states them again. The exit status is 1 if some
answer differs or is missing.
"""

import argparse
import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MOST_EVENTS = 7
ARCHITECTURES = {"C": "c", "X86": "x86", "PPC": "power", "ARM7": "armv7", "ARM8": "armv8"}
MAPPINGS = {
    "c11_strengthening_seq": "c11-sequence",
    "c11_strengthening_mo": "c11-strengthen",
    "c11_arm7": "c11-armv7",
    "c11_ppc": "c11-power",
    "c11_x86a": "c11-x86",
}


@dataclass(frozen=True)
class Question:
    name: str
    events: int
    expected: int
    arguments: tuple[str, ...]


def comparator_options() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="comparator", allow_abbrev=False)
    # A hint and a solver only make Memalloy quicker. txcat needs no bound on a mapping's target.
    for name in "desc arch arch2 violates mapping hint solver events2".split():
        parser.add_argument(f"-{name}")
    for name in ["events", "expect"]:
        parser.add_argument(f"-{name}", type=int, required=True)
    for name in ["satisfies", "alsosatisfies"]:
        parser.add_argument(f"-{name}", action="append", default=[])
    for name in ["iter", "exact", "fencerels"]:
        parser.add_argument(f"-{name}", action="store_true")
    return parser


def arguments_for(line: argparse.Namespace, memalloy: Path) -> list[str]:
    if line.mapping:
        mapping = Path(__file__).resolve().parent / "memalloy" / f"{MAPPINGS[Path(line.mapping).stem]}.map"
        return ["map", str(mapping), "-I", str(memalloy / "models")]
    arguments = ["synth", "--arch", ARCHITECTURES[line.arch], "--violates", str(memalloy / line.violates)]
    for model in line.satisfies:
        arguments += ["--satisfies", str(memalloy / model)]
    return arguments + ["--exact"] * line.exact + ["--first"] * (not line.iter)


def questions_of(memalloy: Path) -> Iterator[Question]:
    for text in (memalloy / "tests.sh").read_text().splitlines():
        words = shlex.split(text, comments=True)
        if words[:1] != ["./comparator"]:
            continue
        line = comparator_options().parse_args(words[1:])
        if line.arch in ARCHITECTURES and line.events <= MOST_EVENTS:
            arguments = [*arguments_for(line, memalloy), "--events", str(line.events)]
            yield Question(line.desc, line.events, line.expect, tuple(arguments))


def ask(txcat: Path, arguments: tuple[str, ...]) -> tuple[int | None, float]:
    """The number of tests or counterexamples, if there is an answer, and the seconds of CPU time."""
    before = os.times()
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([txcat, *arguments, "--jobs", "1", "--json"], cwd=folder, capture_output=True, text=True)
    after = os.times()
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    if done.returncode not in (0, 1):
        print(done.stderr or done.stdout, file=sys.stderr)
        return None, seconds
    summary = json.loads(done.stdout.splitlines()[-1])
    return None if summary["vacuous"] else summary["forbid" if arguments[0] == "synth" else "counterexamples"], seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat", type=Path)
    parser.add_argument("memalloy", type=Path, help="a checkout of Memalloy")
    parser.add_argument("--only", default="", metavar="TEXT", help="only the questions whose names contain TEXT")
    options = parser.parse_args()
    if not (options.memalloy / "tests.sh").is_file():
        parser.error(f"{options.memalloy} has no tests.sh; give the top folder of Memalloy")
    questions = [each for each in questions_of(options.memalloy.resolve()) if options.only in each.name]
    if not questions:
        parser.error("there is no such question")

    print("| Question | Events | Memalloy | txcat | CPU time |\n| --- | --- | --- | --- | --- |")
    answers: dict[tuple[str, ...], tuple[int | None, float]] = {}
    for question in questions:
        if question.arguments not in answers:
            answers[question.arguments] = ask(options.txcat.resolve(), question.arguments)
        count, seconds = answers[question.arguments]
        ours = "no answer" if count is None else count
        print(f"| `{question.name}` | {question.events} | {question.expected} | {ours} | {seconds:.1f} s |", flush=True)
    return int(any(answers[each.arguments][0] != each.expected for each in questions))


if __name__ == "__main__":
    sys.exit(main())
