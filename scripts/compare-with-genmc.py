#!/usr/bin/env python3
"""Runs `txcat check -m rc11` on the tests of GenMC 0.10.2, and lists each that gets another answer.

A correct test must have no error, and its count of executions is compared with the one that GenMC's tests record.
A wrong test must fail for the reason that GenMC gives when it is run.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Iterator

SUITES = [f"correct/{name}" for name in ["litmus", "synthetic", "data-structures"]]
SUITES += [f"wrong/{name}" for name in ["safety", "racy", "memory", "liveness"]]
# GenMC's own <pthread.h> includes these, and its tests rely on that.
HEADERS = ["-w", "-include", "stdbool.h", "-include", "stdint.h", "-include", "stddef.h"]
# The words of GenMC's message, and the kinds of error that txcat may give for the same reason.
REASONS = {
    "Safety violation": ["assertion"],
    "Non-atomic race": ["data-race"],
    "Malloc-free race": ["use-after-free"],
    "access freed memory": ["use-after-free"],
    "Double-free": ["double-free"],
    "free non-allocated memory": ["invalid-free"],
    "access non-allocated memory": ["invalid-access", "use-before-allocation"],
    "uninitialized memory": ["uninitialised-read"],
    "Liveness violation": ["endless-wait", "deadlock"],
}


@dataclass(frozen=True)
class Case:
    file: Path
    options: list[str]
    flags: list[str]
    executions: int | None  # None for a wrong test.


def lines_of(path: Path) -> list[str]:
    return path.read_text().splitlines() if path.exists() else []


def cases_of(folder: Path) -> Iterator[Case]:
    arguments = lines_of(folder / "args.rc11.mo.in") or ["|"]
    for file in sorted(folder.glob("variants/*.c")):
        if folder.parent.parent.name == "wrong":
            options = " ".join(lines_of(folder / "genmc.rc11.mo.in")).split()
            yield Case(file, options, arguments[0].split("|")[-1].split(), None)
        for line, count in zip(arguments, lines_of(folder / "expected.rc11.mo.in")):
            before, _, after = line.partition("|")
            yield Case(file, before.split(), after.split(), int(count))


def run_txcat(case: Case, args: argparse.Namespace) -> dict[str, Any]:
    command = [args.txcat, "check", "-m", args.model, "--json", "--jobs", "1", "--timeout", str(args.timeout)]
    command += [f"-{option}" for option in case.options if option.startswith("-unroll=")]
    command += ["--no-races"] if "-disable-race-detection" in case.options else []
    command += ["--no-symmetry"] if "-disable-sr" in case.options else []
    command += [] if "-check-liveness" in case.options else ["--no-liveness"]
    run = subprocess.run([*command, case.file, "--", *HEADERS, *case.flags],
                         cwd=args.folder, capture_output=True, text=True)
    errors = [line for line in run.stderr.splitlines() if "error" in line]
    answer: dict[str, Any] = json.loads(run.stdout) if run.stdout else {"refused": " ".join(errors[:2])}
    return answer


def judge(case: Case, args: argparse.Namespace) -> tuple[str, str]:
    """A class of outcome, and the details."""
    answer = run_txcat(case, args)
    if "refused" in answer or "stopped_by" in answer and "error" not in answer:
        return "differs", answer.get("refused", answer.get("stopped_by"))
    error = answer.get("error", {"kind": "no error", "message": "no error"})
    if case.executions is None:
        command = [args.genmc, "-rc11", "-disable-estimation", "-disable-mm-detector", *case.options, "--"]
        run = subprocess.run([*command, *case.flags, case.file], cwd=args.folder, capture_output=True, text=True)
        reasons = [words for words in REASONS if words in run.stdout + run.stderr]
        agrees = any(error["kind"] in REASONS[words] for words in reasons)
        return "agrees" if agrees else "differs", f"{error['message']}; GenMC: {', '.join(reasons)}"
    if "error" in answer:
        return "differs", f"line {error.get('line')}: {error['message']}"
    if answer["cuts"] and "unroll" not in answer:
        return "differs", answer["cuts"][0]["message"]
    if answer["executions"] != case.executions and answer["symmetry"]:
        # GenMC finds fewer threads symmetric.
        return judge(replace(case, options=[*case.options, "-disable-sr"]), args)
    counts = f"{answer['executions']} executions; GenMC: {case.executions}"
    return "agrees" if answer["executions"] == case.executions else "passes with another count", counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="GenMC's source")
    parser.add_argument("tests", nargs="*", default=SUITES, help="suites or tests below its tests/")
    parser.add_argument("--txcat", type=lambda path: Path(path).resolve(), default="build/txcat")
    parser.add_argument("--genmc", default="genmc")
    parser.add_argument("--model", default="rc11")
    parser.add_argument("--timeout", type=float, default=60)
    args = parser.parse_args()
    differs = False
    for name in args.tests:
        top = args.folder.resolve() / "tests" / name
        tally: Counter[str] = Counter()
        for folder in [top] if (top / "variants").is_dir() else sorted(top.iterdir()):
            for case in cases_of(folder):
                outcome, details = judge(case, args)
                tally[outcome] += 1
                if outcome != "agrees":
                    words = " ".join([f"{folder.name}/{case.file.name}", *case.options, *case.flags])
                    print(f"  {words}: {outcome}: {details}", flush=True)
        print(f"{name}: " + ", ".join(f"{count} {outcome}" for outcome, count in sorted(tally.items())), flush=True)
        differs |= tally["differs"] > 0
    return 1 if differs else 0


if __name__ == "__main__":
    sys.exit(main())
