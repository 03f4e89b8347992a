#!/usr/bin/env python3
"""Prints the tables of docs/transformations.md, from the results of `txcat map --each`.

A cell is "ok" if the rewrite holds up to the bound, and otherwise the size of its smallest counterexample. It is
in bold if it holds and the RC11 paper does not list it, or if it fails and the paper does.
"""
import argparse
import json
import re
import subprocess
import sys
from typing import Callable, NamedTuple, Optional

RMW_MODES = {"rlx rlx": "rlx", "acq rlx": "acq", "rlx rel": "rel", "acq rel": "acq_rel", "sc sc": "sc"}
AT_MOST = {
    "na": {"na"},
    "rlx": {"na", "rlx"},
    "acq": {"na", "rlx", "acq"},
    "rel": {"na", "rlx", "rel"},
    "acq_rel": {"na", "rlx", "acq", "rel", "acq_rel"},
    "sc": {"na", "rlx", "acq", "rel", "acq_rel", "sc"},
}


class Event(NamedTuple):
    letter: str  # R, W, F, U for an RMW, begin or commit
    mode: str

    def __str__(self) -> str:
        return f"{self.letter}.{self.mode}" if self.mode else self.letter


def events_of(side: str) -> list[Event]:
    side = re.sub(r"rmw\(R\.(\w+); W\.(\w+)\)", lambda match: "U." + RMW_MODES[f"{match[1]} {match[2]}"], side)
    names = [item.split()[0].partition(".") for item in side.split(";")]
    return [Event(letter, mode) for letter, _, mode in names]


def paper_reorders(first: Event, second: Event) -> bool:
    a, b = first.mode, second.mode
    return {
        "RR": a in AT_MOST["rlx"],
        "RW": {a, b} <= AT_MOST["rlx"] and "na" in (a, b),
        "RU": a == "na" and b in AT_MOST["acq"],
        "RF": a != "rlx" and b == "acq",
        "WR": a != "sc" or b != "sc",
        "WW": b in AT_MOST["rlx"],
        "WU": b in AT_MOST["acq"],
        "WF": b == "acq",
        "UR": a in AT_MOST["rel"],
        "UW": a in AT_MOST["rel"] and b == "na",
        "UU": False,
        "UF": "acq" in AT_MOST[a] and b == "acq",
        "FR": a == "rel",
        "FW": a == "rel" and b != "rlx",
        "FU": a == "rel" and "rel" in AT_MOST[b],
        "FF": a == "rel" and b == "acq",
    }[first.letter + second.letter]


def paper_merges(first: Event, second: Event) -> bool:
    """The paper's pairs, after the event that goes has been strengthened, which the paper also allows."""
    a, b = first.mode, second.mode
    return {
        "RR": b in AT_MOST[a],
        "WR": a == "sc" or b != "sc",
        "UR": b in AT_MOST[a],
        "WW": a in AT_MOST[b],
        "WU": b in AT_MOST[{"na": "na", "rlx": "acq", "rel": "acq_rel", "sc": "sc"}.get(a, a)],
        "UU": b in AT_MOST[a],
        "FF": b in AT_MOST[a],
    }[first.letter + second.letter]


Paper = Optional[Callable[[Event, Event], bool]]
TABLES: dict[str, Paper] = {"reorder-any": paper_reorders, "merge-any": paper_merges, "boundary-any": None}


def print_table(command: list[str], paper: Paper, shows_tests: bool) -> None:
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} exited with {run.returncode}")
    cells: dict[Event, dict[Event, str]] = {}
    columns: dict[Event, None] = {}
    tests = []
    for record in map(json.loads, run.stdout.splitlines()[:-1]):
        first, second = events_of(record["rewrite"].partition("=>")[0])
        result = record["rewrite_result"]
        cell = {"holds": "ok", "counterexample": str(record.get("events"))}.get(result, result)
        if paper and result in ("holds", "counterexample") and paper(first, second) != (result == "holds"):
            cell = f"**{cell}**"
        if result == "counterexample" and (shows_tests or cell.startswith("*")):
            tests.append(f"{first}; {second}: {record['source_execution']}")
        cells.setdefault(first, {})[second] = cell
        columns[second] = None
    print("| | " + " | ".join(map(str, columns)) + " |\n" + "| --- " * (len(columns) + 1) + "|")
    for first, row in cells.items():
        print(f"| {first} | " + " | ".join(row.get(second, "") for second in columns) + " |")
    print("", *tests, sep="\n", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("txcat")
    parser.add_argument("model", help="rc11, cpp-tm, or another model of C")
    parser.add_argument("events")
    parser.add_argument("tables", nargs="+", choices=TABLES)
    parser.add_argument("--tests", action="store_true", help="list every counterexample, and not only those in bold")
    parser.add_argument("--jobs", help="passed to txcat")
    options = parser.parse_args()
    for name in options.tables:
        command = [options.txcat, "map", name, "--each", "--json", "--events", options.events]
        command += ["--source", options.model, "--target", options.model]
        print_table(command + (["--jobs", options.jobs] if options.jobs else []), TABLES[name], options.tests)


if __name__ == "__main__":
    main()
