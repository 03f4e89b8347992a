"""Exits 1 unless each line of the second JSON file has every field of the first's, with the same value."""

import json
import sys

# These follow the wording of messages, the lines of shipped files or the speed of a search.
FREE_VALUES = {"defined_at", "error", "seconds", "trace", "title", "sets", "relations"}


def keeps(old, new):
    if type(old) is not type(new):
        return False
    if isinstance(old, dict) and "source_execution" in old:
        # Which of a mapping's smallest counterexamples comes first is up to the solver.
        return all(isinstance(new.get(key), type(value)) for key, value in old.items()) and (
            old["events"] == new["events"])
    if isinstance(old, dict):
        return all(
            key in new and (isinstance(new[key], type(value)) if key in FREE_VALUES else keeps(value, new[key]))
            for key, value in old.items()
        )
    if isinstance(old, list):
        return len(old) == len(new) and all(map(keeps, old, new))
    return old == new


def lines_of(path):
    with open(path, encoding="utf-8") as file:
        return [json.loads(line) for line in file]


current = lines_of(sys.argv[2])
lost = [line for line in lines_of(sys.argv[1]) if not any(keeps(line, each) for each in current)]
sys.exit(f"no line keeps {lost[0]}" if lost else 0)
