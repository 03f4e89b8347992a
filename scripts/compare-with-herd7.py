#!/usr/bin/env python3
"""Compares the final states that a shipped model allows with those of herd7's own model, on tests from diy7.

Each round gives diy7 a few random threads, as composite edges, and keeps some of the cycles that it makes of them.
The tests and herd7's log stay in the work folder, so that a second comparison runs only txcat. The only loops
are those that retry a store-conditional, and neither tool repeats them.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Vocabulary:
    """What diy7 can put in a thread, in its own spelling. An empty annotation is a plain access."""

    arch: str
    model: str
    fences: list[str]
    rmws: list[str]
    dependencies: list[str] = field(default_factory=list)
    on_reads: list[str] = field(default_factory=lambda: [""])
    on_writes: list[str] = field(default_factory=lambda: [""])
    on_rmw_reads: list[str] = field(default_factory=lambda: [""])
    on_rmw_writes: list[str] = field(default_factory=lambda: [""])
    rmw_threads: int = 2
    mixed: bool = False


SIZES = ["w0", "h0", "h2"]
ARM_FENCES = ["ISB"] + [
    f"{barrier}.{kind}"
    for barrier in ["DMB", "DSB"]
    for kind in "SY LD ST SY LD ST ISH ISHLD ISHST OSH OSHLD OSHST NSH NSHLD NSHST".split()
]
ARM_RMWS = ["LxSx"] * 2 + [
    f"Amo.{name}" for name in "Swp Swp Cas Cas Cas LdAdd LdAdd LdEor LdSet LdClr StAdd StEor StSet StClr".split()
]
ARM_DEPENDENCIES = [f"Dp{kind}{pick}" for kind in ["Addr", "Data", "Ctrl", "CtrlIsb"] for pick in ["", "Csel"]]
RISCV_FENCES = ["Fence.i", "Fence.tso", "Fence.iorw.iorw"] + [
    f"Fence.{before}.{after}" for before in ["r", "w", "rw"] for after in ["r", "w", "rw"]
]

VOCABULARIES = {
    "x86": Vocabulary("X86", "x86", fences=["MFence"], rmws=["Rmw"], on_writes=["", "", "A"], on_reads=["", "", "A"]),
    "x86-mixed": Vocabulary(
        "X86_64", "x86", fences=["MFence", "MFence", "SFence", "LFence"], rmws=["Rmw"], mixed=True,
        on_reads=SIZES, on_writes=SIZES + ["Aw0", "Ah0", "Ah2"], on_rmw_reads=SIZES, on_rmw_writes=SIZES),
    "power": Vocabulary(
        "PPC", "power", fences=["Sync", "Sync", "LwSync", "LwSync", "Eieio", "ISync"], rmws=["Rmw"],
        dependencies=["DpAddr", "DpData", "DpCtrl", "DpCtrlIsync"],
        on_reads=[""] * 12 + ["R", "A"], on_writes=[""] * 12 + ["A"]),
    "armv7": Vocabulary(
        "ARM", "armv7", fences=["DMB", "DSB", "DMB.ST", "DSB.ST", "ISB"], rmws=["Rmw"],
        dependencies=["DpAddr", "DpData", "DpCtrl", "DpCtrlIsb"],
        on_reads=[""] * 12 + ["R", "A"], on_writes=[""] * 12 + ["A"]),
    "armv8": Vocabulary(
        "AArch64", "armv8", fences=ARM_FENCES, rmws=ARM_RMWS, dependencies=ARM_DEPENDENCIES,
        on_reads=[""] * 6 + ["A", "Q"], on_writes=[""] * 4 + ["L"],
        on_rmw_reads=["", "", "A"], on_rmw_writes=["", "", "L"], rmw_threads=6),
    "armv8-mixed": Vocabulary(
        "AArch64", "armv8", fences=ARM_FENCES, rmws=ARM_RMWS, dependencies=ARM_DEPENDENCIES, mixed=True,
        on_reads=SIZES * 3 + [f"{order}.{size}" for order in "AQ" for size in SIZES],
        on_writes=SIZES * 3 + [f"L.{size}" for size in SIZES], on_rmw_reads=SIZES, on_rmw_writes=SIZES),
    "riscv": Vocabulary(
        "RISCV", "riscv", fences=RISCV_FENCES, rmws=["Rmw", "Exch"],
        dependencies=["DpAddr", "DpData", "DpCtrl", "DpCtrlFenceI"],
        on_reads=[""] * 12 + ["Aq", "Aq", "AR", "X", "XAqP"], on_writes=[""] * 12 + ["Rl", "Rl", "AR", "X", "XPRl"],
        on_rmw_reads=["", "", "Aq", "AR"], on_rmw_writes=["", "", "Rl", "AR"]),
}


def random_edge(rng: random.Random, words: Vocabulary, source: str) -> tuple[str, str]:
    """An edge within a thread that starts at a read or a write, and which of the two it ends at."""
    kinds = ["plain", "fence", "fence", "internal"]
    if source == "R":
        kinds += ["rmw"] * 3 + ["dependency"] * (5 if words.dependencies else 0)
    kind = rng.choice(kinds)
    target = rng.choice("RW")
    location = rng.choice("dddds")
    if kind == "rmw":
        return rng.choice(words.rmws), "W"
    if kind == "internal":
        return ("Fri", "W") if source == "R" else rng.choice([("Rfi", "R"), ("Rfi", "R"), ("Coi", "W")])
    if kind == "dependency":
        dependency = rng.choice(words.dependencies)
        target = "W" if "Data" in dependency else target
        return dependency + location + target, target
    return ("Po" if kind == "plain" else rng.choice(words.fences)) + location + source + target, target


def random_thread(rng: random.Random, words: Vocabulary) -> str:
    accesses, edges = [rng.choice("RRW")], list[str]()
    for _ in range(rng.choice([1, 1, 1, 2, 2, 3, 3, 4])):
        forwards = edges and edges[-1] in words.rmws and rng.random() < 0.5
        edge, target = ("Rfi", "R") if forwards else random_edge(rng, words, accesses[-1])
        edges.append(edge)
        accesses.append(target)
    items = list[str]()
    for access, before, after in zip(accesses, [""] + edges, edges + [""]):
        if before in words.rmws:
            annotation = items[-2] if words.mixed else rng.choice(words.on_rmw_writes)
        elif after in words.rmws:
            annotation = rng.choice(words.on_rmw_reads)
        else:
            annotation = rng.choice(words.on_reads if access == "R" else words.on_writes)
        items += [annotation, after]
    return "[" + ",".join(filter(None, items)) + "]"


def thread_with_rmw(rng: random.Random, words: Vocabulary) -> str:
    while True:
        thread = random_thread(rng, words)
        if set(thread.strip("[]").split(",")) & set(words.rmws):
            return thread


def variant_of(words: Vocabulary) -> list[str]:
    return ["-variant", "mixed"] if words.mixed else []


def generate(diy7: str, words: Vocabulary, count: int, seed: int, folder: Path) -> None:
    rng = random.Random(seed)
    programs = set[str]()
    fruitless_rounds = 0
    while len(programs) < count:
        threads = " ".join(make(rng, words) for make in [random_thread] * 3 + [thread_with_rmw] * words.rmw_threads)
        with tempfile.TemporaryDirectory() as scratch:
            command = [diy7, "-arch", words.arch, "-safe", f"Rfe Fre Coe {threads}", "-mode", "free", "-ins", "6",
                       "-size", rng.choice("4446"), "-nprocs", "3", "-num", "false", "-o", scratch]
            run = subprocess.run(command + variant_of(words), capture_output=True, text=True, check=False)
            made = sorted(Path(scratch).glob("*.litmus"))
            tests = [path.read_text() for path in rng.sample(made, min(len(made), 8))]
        fruitless_rounds += 1
        for test in tests:
            program = test[test.index("{"):]
            if program not in programs and len(programs) < count:
                programs.add(program)
                fruitless_rounds = 0
                numbered = re.sub(r"^(\S+) (\S+)", rf"\1 {len(programs)}-\2", test)
                (folder / f"{len(programs)}.litmus").write_text(numbered)
        if fruitless_rounds > 200:
            sys.exit(f"diy7 makes no more new tests after {len(programs)}\n{run.stderr}")


def states_by_test(log: str) -> dict[str, set[frozenset[str]]]:
    results = {}
    for block in re.finditer(r"^Test (\S+) .*\nStates (\d+)\n((?:.*\n)*?)Observation", log, re.M):
        lines = block[3].split("\n")[:int(block[2])]
        results[block[1]] = {frozenset(re.sub(r"[\[\]\s]", "", line).split(";")) for line in lines}
    return results


def compare(tests: list[Path], official_log: str, our_log: str) -> bool:
    official, ours = states_by_test(official_log), states_by_test(our_log)
    agreed = unanswered = 0
    for test in tests:
        name = test.read_text().split()[1]
        if name not in official:
            unanswered += 1
        elif name not in ours:
            print(f"{test}: {name}: txcat gives no answer")
        elif ours[name] != official[name]:
            missing, extra = official[name] - ours[name], ours[name] - official[name]
            print(f"{test}: {name}: {len(missing)} states missing, {len(extra)} extra")
        else:
            agreed += 1
    print(f"{agreed} of {len(tests) - unanswered} agree; herd7 gives no answer for {unanswered} more")
    return 0 < agreed == len(tests) - unanswered


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suite", choices=VOCABULARIES)
    parser.add_argument("folder", type=Path, help="for the tests and the logs; tests that are there are used instead")
    parser.add_argument("--txcat", default="build/txcat")
    parser.add_argument("--herd7", default="herd7")
    parser.add_argument("--diy7", default="diy7")
    parser.add_argument("--count", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=0.5, help="herd7's limit for each test")
    parser.add_argument("--variant", help="for txcat's model")
    args = parser.parse_args()
    words = VOCABULARIES[args.suite]
    args.folder.mkdir(parents=True, exist_ok=True)
    if not any(args.folder.glob("*.litmus")):
        generate(args.diy7, words, args.count, args.seed, args.folder)
    tests = sorted(args.folder.glob("*.litmus"))
    index, log = args.folder / "@all", args.folder / "herd7.log"
    index.write_text("".join(test.name + "\n" for test in tests))
    if not log.exists():
        partial = log.with_suffix(".partial")
        with partial.open("w") as output:
            pruning = variant_of(words) or ["-optace", "true"]  # herd7 cannot prune when sizes are mixed.
            options = ["-unroll", "0", "-timeout", str(args.seconds), *pruning]
            subprocess.run([args.herd7, *options, str(index)], stdout=output, check=False)
        partial.rename(log)
    command = [args.txcat, "run", "-m", words.model, "--unroll", "0", str(index)]
    command += ["--variant", args.variant] if args.variant else []
    ours = subprocess.run(command, capture_output=True, text=True, check=False)
    (args.folder / "txcat.log").write_text(ours.stdout + ours.stderr)
    return 0 if compare(tests, log.read_text(), ours.stdout) else 1


if __name__ == "__main__":
    sys.exit(main())
