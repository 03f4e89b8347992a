"""Runs a batch of cases on the processor or under QEMU, as one program that needs no C library.

Each case has a record of its memory and registers, which its results overwrite. A target's harness defines:
  _start  points the pointer register at the first record, and goes to `cases`;
  next    copies `cells` to the current record, moves on to the next one, and copies that to `cells`;
  finish  writes all the records to the standard output, and exits.
The first and the last record belong to no case.
"""
import dataclasses
import struct
import subprocess

from cases import CELLS_ADDRESS, CELLS_BYTES, SEEN_BYTES

MEMORY_BYTES = CELLS_BYTES + SEEN_BYTES
RECORD = struct.Struct(f"<{CELLS_BYTES}s{SEEN_BYTES}s11Q")


@dataclasses.dataclass
class State:
    cells: bytes
    seen: bytes
    registers: dict[str, int]


def pack(case):
    values = list(case.initial.values())
    return RECORD.pack(case.cells, b"", *values, *[0] * (11 - len(values)))


def unpack(case, fields):
    cells, seen, *values = fields
    return State(cells, seen, {name: value % (1 << case.target.bits) for name, value in zip(case.initial, values)})


def program_text(target, cases):
    lines = [f".set MEMORY_BYTES, {MEMORY_BYTES}", f".set RECORD_BYTES, {RECORD.size}",
             f".set ALL_BYTES, {RECORD.size * (len(cases) + 2)}",
             ".data", f"cells: .space {CELLS_BYTES}", f"seen: .space {SEEN_BYTES}", 'records: .incbin "records"',
             ".text", ".globl _start", target.harness, "cases:", target.call]
    for case in cases:
        slots = [{"register": name, "offset": MEMORY_BYTES + 8 * i} for i, name in enumerate(case.initial)]
        lines += [target.load.format(**slot) for slot in slots]
        lines += case.native
        lines += [target.store.format(**slot) for slot in slots]
        lines.append(target.call)
    return "\n".join(lines + [target.call.replace("next", "finish"), ""])


def run(target, cases, folder):
    """The state that each case ends in."""
    blank = bytes(RECORD.size)
    (folder / "records").write_bytes(b"".join([blank, *map(pack, cases), blank]))
    (folder / "cases.s").write_text(program_text(target, cases))
    for command in ([target.tools + "as", "--no-warn", *target.assembler_options, "cases.s", "-o", "cases.o"],
                    [target.tools + "ld", f"-Tdata={CELLS_ADDRESS:#x}", "cases.o", "-o", "cases"]):
        subprocess.run(command, cwd=folder, check=True)
    with open(folder / "results", "wb") as results:
        subprocess.run([*target.emulator, "./cases"], cwd=folder, stdout=results, check=True)
    records = list(RECORD.iter_unpack((folder / "results").read_bytes()))[1:-1]
    return [unpack(case, fields) for case, fields in zip(cases, records, strict=True)]
