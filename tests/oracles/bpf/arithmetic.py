"""arithmetic.py FOLDER SEED COUNT

Writes COUNT random BPF tests of one thread. Each has a `forall` condition that states every register and the memory
as this interpreter leaves them. The interpreter follows RFC 9669, and shares nothing with txcat.
"""

import random
import sys
from pathlib import Path

REGISTERS = range(6)
EDGES = [0, 1, 2, 31, 32, 63, 64, 0x7F, 0x80, 0xFF, 0x8000, 2**31 - 1, 2**31, 2**32 - 1, 2**32, 2**63 - 1, 2**63,
         2**64 - 2**31, 2**64 - 13, 2**64 - 1]


def unsigned(value, bits):
    return value % 2**bits


def signed(value, bits):
    value = unsigned(value, bits)
    return value - 2**bits if value >= 2**(bits - 1) else value


def truncated_quotient(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


# Each takes two unsigned values and their width.
OPERATIONS = {
    "=": lambda a, b, n: b,
    "+=": lambda a, b, n: a + b,
    "-=": lambda a, b, n: a - b,
    "*=": lambda a, b, n: a * b,
    "&=": lambda a, b, n: a & b,
    "|=": lambda a, b, n: a | b,
    "^=": lambda a, b, n: a ^ b,
    "/=": lambda a, b, n: a // b if b else 0,
    "%=": lambda a, b, n: a % b if b else a,
    "s/=": lambda a, b, n: truncated_quotient(signed(a, n), signed(b, n)) if b else 0,
    "s%=": lambda a, b, n: a - b * truncated_quotient(signed(a, n), signed(b, n)) if b else a,
    "<<=": lambda a, b, n: a << b % n,
    ">>=": lambda a, b, n: a >> b % n,
    "s>>=": lambda a, b, n: signed(a, n) >> b % n,
}
COMPARISONS = {
    "==": lambda a, b: a == b, "!=": lambda a, b: a != b, "&": lambda a, b: a & b != 0,
    "<": lambda a, b: a < b, "<=": lambda a, b: a <= b, ">": lambda a, b: a > b, ">=": lambda a, b: a >= b,
}
ATOMICS = {"add": "+=", "and": "&=", "or": "|=", "xor": "^="}


class Machine:
    """Each public method appends a random instruction to `code`, and carries it out."""

    def __init__(self, rng):
        self.rng = rng
        self.code = []
        self.registers = [self._number() for _ in REGISTERS]
        # One location for each size. r9 points at each in turn.
        self.memory = {bits: unsigned(self._number(), bits) for bits in (8, 16, 32, 64)}

    def _number(self):
        return self.rng.choice(EDGES) if self.rng.random() < 0.7 else self.rng.getrandbits(64)

    def _register(self, bits, index=None):
        index = self.rng.choice(REGISTERS) if index is None else index
        return index, f"{'r' if bits == 64 else 'w'}{index}", unsigned(self.registers[index], bits)

    def _source(self, bits):
        if self.rng.random() < 0.6:
            return self._register(bits)[1:]
        immediate = signed(self._number(), 32)
        return str(immediate), unsigned(immediate, bits)

    def _address(self, bits):
        offset = self.rng.choice([0, 8, -4, 32767, -32768])
        self.code += [f"r9 = m{bits} ll", f"r9 -= {offset}"]
        return f"r9 {'-' if offset < 0 else '+'} {abs(offset)}"

    def _width(self):
        return self.rng.choice([32, 64])

    def compute(self):
        bits, symbol = self._width(), self.rng.choice(list(OPERATIONS))
        index, name, value = self._register(bits)
        text, source = self._source(bits)
        self.code.append(f"{name} {symbol} {text}")
        self.registers[index] = unsigned(OPERATIONS[symbol](value, source, bits), bits)

    def negate(self):
        bits = self._width()
        index, name, value = self._register(bits)
        self.code.append(f"{name} = -{name}")
        self.registers[index] = unsigned(-value, bits)

    def extend(self):
        bits = self._width()
        part = self.rng.choice([8, 16, 32] if bits == 64 else [8, 16])
        index, name, _ = self._register(bits)
        _, text, source = self._register(bits)
        self.code.append(f"{name} = (s{part}){text}")
        self.registers[index] = unsigned(signed(source, part), bits)

    def swap(self):
        order, bits = self.rng.choice(["le", "be", "bswap"]), self.rng.choice([16, 32, 64])
        index, name, value = self._register(64)
        self.code.append(f"{name} = {order}{bits} {name}")
        data = unsigned(value, bits).to_bytes(bits // 8, "little")
        self.registers[index] = int.from_bytes(data, "little" if order == "le" else "big")

    def constant(self):
        index, name, _ = self._register(64)
        self.registers[index] = self._number()
        self.code.append(f"{name} = {hex(self.registers[index])} ll")

    def jump(self):
        bits, symbol = self._width(), self.rng.choice(list(COMPARISONS))
        sign = self.rng.choice(["", "s"]) if symbol[0] in "<>" else ""
        _, name, a = self._register(bits)
        text, b = self._source(bits)
        label = f"L{len(self.code)}"
        self.code += [f"if {name} {sign}{symbol} {text} goto {label}", "r5 += 1", f"{label}:"]
        if not (COMPARISONS[symbol](signed(a, bits), signed(b, bits)) if sign else COMPARISONS[symbol](a, b)):
            self.registers[5] = unsigned(self.registers[5] + 1, 64)

    def load(self):
        bits = self.rng.choice(list(self.memory))
        address = self._address(bits)
        forms = [f"*(u{bits} *)({address})", f"load_acquire((u{bits} *)({address}))", f"*(s{bits} *)({address})"]
        form = self.rng.choice(forms if bits < 64 else forms[:2])
        extends = form == forms[2]
        index, name, _ = self._register(64 if extends or bits == 64 else self._width())
        self.code.append(f"{name} = {form}")
        self.registers[index] = unsigned(signed(self.memory[bits], bits), 64) if extends else self.memory[bits]

    def store(self):
        bits = self.rng.choice(list(self.memory))
        pointer = f"(u{bits} *)({self._address(bits)})"
        text, value = self._source(64 if bits == 64 else self._width())
        releases = text[0] in "rw" and self.rng.random() < 0.5
        self.code.append(f"store_release({pointer}, {text})" if releases else f"*{pointer} = {text}")
        self.memory[bits] = unsigned(value, bits)

    def update(self):
        bits, (operation, symbol) = self._width(), self.rng.choice(list(ATOMICS.items()))
        pointer = f"(u{bits} *)({self._address(bits)})"
        index, name, value = self._register(bits)
        if self.rng.random() < 0.5:
            self.code.append(f"lock *{pointer} {symbol} {name}")
        else:
            self.code.append(f"{name} = atomic_fetch_{operation}({pointer}, {name})")
            self.registers[index] = self.memory[bits]
        self.memory[bits] = unsigned(OPERATIONS[symbol](self.memory[bits], value, bits), bits)

    def exchange(self):
        bits = self._width()
        address = self._address(bits)
        index, name, value = self._register(bits)
        self.code.append(f"{name} = {'xchg_64' if bits == 64 else 'xchg32_32'}({address}, {name})")
        self.registers[index], self.memory[bits] = self.memory[bits], value

    def compare_and_exchange(self):
        bits = self._width()
        if self.rng.random() < 0.5:
            self.registers[0] = unsigned(self._number() << bits | self.memory[bits], 64)
            self.code.append(f"r0 = {hex(self.registers[0])} ll")
        address = self._address(bits)
        _, r0, expected = self._register(bits, 0)
        _, name, value = self._register(bits)
        self.code.append(f"{r0} = {'cmpxchg_64' if bits == 64 else 'cmpxchg32_32'}({address}, {r0}, {name})")
        self.registers[0] = self.memory[bits]
        if self.memory[bits] == expected:
            self.memory[bits] = value

    def state(self):
        """The type, name and value of each register and location."""
        return [("uint64_t", f"0:r{index}", hex(value)) for index, value in enumerate(self.registers)] + [
            (f"uint{bits}_t", f"m{bits}", hex(value)) for bits, value in self.memory.items()]


def make_test(name, rng):
    machine = Machine(rng)
    initial = " ".join(f"{kind} {cell}={value};" for kind, cell, value in machine.state())
    steps = [machine.compute] * 10 + [machine.jump] * 4 + [
        machine.negate, machine.extend, machine.swap, machine.constant, machine.load, machine.store, machine.update,
        machine.exchange, machine.compare_and_exchange]
    for _ in range(6):
        rng.choice(steps)()
    rows = "".join(f" {instruction} ;\n" for instruction in machine.code)
    condition = " /\\ ".join(f"{cell}={value}" for _, cell, value in machine.state())
    return f"BPF {name}\nExpect=bpf:Always\n{{ {initial} }}\n P0 ;\n{rows}forall ({condition})\n"


def main():
    folder, rng = Path(sys.argv[1]), random.Random(int(sys.argv[2]))
    folder.mkdir()
    for index in range(int(sys.argv[3])):
        (folder / f"t{index}.litmus").write_text(make_test(f"t{index}", rng))


if __name__ == "__main__":
    main()
