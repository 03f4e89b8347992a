"""A case is a few instructions with random operands, written once for an assembler and once for txcat.

Nothing here knows what an instruction computes. A generator knows only which operands an instruction takes,
and what the architecture's manual leaves undefined.
"""
import dataclasses
import random
from typing import Callable

# Where txcat puts a test's first location. The native program has its memory there too, so that an
# instruction may use one register both as an address and as data.
CELLS_ADDRESS = 0x5EED0000
CELLS_BYTES = 32
SEEN_BYTES = 8  # Room for x86 to store its flags in, since it has few registers.


def signed(value, bits):
    return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


@dataclasses.dataclass
class Target:
    """One dialect of litmus tests, with the means to run its instructions."""
    name: str
    bits: int
    registers: list[str]  # Those that a case may use.
    pointer: str  # The register that is kept for the harness.
    tools: str  # The prefix of its binutils.
    emulator: list[str]
    load: str  # These take {register} and {offset}, which is from the pointer.
    store: str
    call: str  # Calls `next`.
    harness: str  # Defines `_start`, `next` and `finish`; see native.py.
    probe: str  # Operands to try a mnemonic with.
    make_case: Callable
    unchecked: str  # Mnemonics that a program in user mode cannot compare.
    assembler_options: list[str] = dataclasses.field(default_factory=list)
    has_mixed_sizes: bool = True
    litmus_load: str = ""  # If txcat needs another than `load`.
    suffixes: str = ""  # Sizes or conditions that the generators add to a mnemonic.
    generators: list[tuple[str, Callable]] = dataclasses.field(default_factory=list)

    def family(self, names):
        """Registers a function that writes a case for any of these mnemonics."""
        def register(generate):
            self.generators += [(name, generate) for name in names.split()]
            return generate
        return register

    def stems(self, mnemonic):
        return [mnemonic, *(mnemonic.removesuffix(suffix) for suffix in self.suffixes.split())]

    def cases(self, seed, count):
        """The mnemonics take turns, in an order that the seed decides."""
        order = random.Random(seed).sample(self.generators, len(self.generators))
        for number in range(count):
            name, generate = order[number % len(order)]
            case = self.make_case(self, number, random.Random(f"{self.name} {seed} {number}"))
            generate(case, name)
            case.observe_flags()
            yield case


class Case:
    def __init__(self, target, number, rng):
        self.target = target
        self.number = number
        self.rng = rng
        self.label = f"L{number}"
        self.initial = {}  # The registers that the case sets and observes.
        self.cells = bytearray(CELLS_BYTES)
        self.cell_bytes = 0  # 0 if the case has no memory.
        self.cell_count = 0
        self.seen_count = 0
        self.code = []
        self.native = []
        self.may_fail = False  # It has an exclusive store that txcat must allow both to succeed and to fail.
        self.refusal = ""  # Part of the error that txcat must give, if the manual defines no result.
        # Operands are drawn from three registers, so that they are often the same one.
        self.pool = [self.fresh() for _ in range(3)]

    def observe_flags(self):
        pass

    def pick(self, *options):
        return self.rng.choice(options)

    def chance(self, probability):
        return self.rng.random() < probability

    def between(self, lowest, highest):
        """The ends of the range are likely."""
        if self.chance(0.3):
            return self.pick(lowest, highest, min(lowest + 1, highest), min(max(0, lowest), highest))
        return self.rng.randint(lowest, highest)

    def value(self, bits):
        """A number whose low part is often at an edge, or close to one that a register has."""
        part = self.pick(*(width for width in (8, 16, 32, 64, bits) if width <= bits))
        kind = self.rng.randrange(8)
        if kind < 2 and self.initial:
            low = self.pick(1, 1, -1) * self.pick(*self.initial.values()) + self.pick(0, 0, 0, 1, -1)
        elif kind < 4:
            low = self.pick(0, 1 << part - 1) + self.pick(0, 0, -1, -1, 1)
        elif kind == 4:
            low = self.pick(self.rng.randrange(70), 8, 16, 31, 32, 33, 63, 64, 256)
        elif kind == 5:
            low = (1 << self.rng.randrange(part)) - self.pick(0, 1)
        else:
            low = self.rng.getrandbits(part)
        high = self.pick(0, -1, self.rng.getrandbits(bits))
        return (high << part | low % (1 << part)) % (1 << bits)

    def use(self, register):
        if register not in self.initial:
            self.initial[register] = self.value(self.target.bits)
        return register

    def usable_registers(self):
        return self.target.registers

    def fresh(self):
        """A register that the case has not used yet."""
        return self.use(self.pick(*(name for name in self.usable_registers() if name not in self.initial)))

    def register(self, *avoided):
        return self.pick(*([name for name in self.pool if name not in avoided] or [self.fresh()]))

    def pin(self, register, value):
        self.initial[register] = value % (1 << self.target.bits)

    def address(self, size, accesses=1):
        """Gives the case memory, and chooses an aligned place in it for adjacent accesses of `size` bytes."""
        is_mixed = self.target.has_mixed_sizes and size < 8 and self.chance(0.15)
        self.cell_bytes, self.cell_count = (8, 2) if is_mixed else (size, 3)
        slots = self.cell_bytes * self.cell_count // size
        for slot in range(slots):
            self.put(CELLS_ADDRESS + slot * size, size, self.value(size * 8))
        return CELLS_ADDRESS + size * self.rng.randrange(slots - accesses + 1)

    def put(self, address, size, value):
        start = address - CELLS_ADDRESS
        self.cells[start:start + size] = (value % (1 << size * 8)).to_bytes(size, "little")

    def emit(self, instruction, native=None):
        """`native` is for a spelling that only litmus tests have."""
        self.code.append(instruction)
        self.native.append(instruction if native is None else native)

    def branch(self, instruction, skipped):
        """`instruction` lacks only its label."""
        self.emit(instruction + self.label)
        self.emit(skipped)
        self.emit(self.label + ":")
