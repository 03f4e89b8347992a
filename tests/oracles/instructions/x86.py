"""Cases for X86, in Intel's syntax, and for X86_64, in AT&T's. Both run in a 64-bit process."""
import fractions

from cases import CELLS_ADDRESS, Case, Target, signed

OLDEST = ["ax", "bx", "cx", "dx", "si", "di", "bp"]
SUFFIXES = {8: "b", 16: "w", 32: "l", 64: "q"}
SIZE_WORDS = {8: "BYTE", 16: "WORD", 32: "DWORD"}
FLAGS = "COZSP"
FLAGS_READ = {code: flags for flags, codes in {
    "O": "o no", "C": "b c nae ae nb nc", "Z": "e z ne nz", "CZ": "be na a nbe", "S": "s ns", "P": "p pe np po",
    "SO": "l nge ge nl", "SOZ": "le ng g nle"}.items() for code in codes.split()}

HARNESS = """
_start: mov $records, %r15d
        jmp cases
next:   mov $cells, %esi
        mov %r15, %rdi
        mov $MEMORY_BYTES, %ecx
        rep movsb
        add $RECORD_BYTES, %r15
        mov %r15, %rsi
        mov $cells, %edi
        mov $MEMORY_BYTES, %ecx
        rep movsb
        ret
finish: mov $1, %eax
        mov $1, %edi
        mov $records, %esi
        mov $ALL_BYTES, %edx
        syscall
        mov $60, %eax
        xor %edi, %edi
        syscall
"""


class X86Case(Case):
    def __init__(self, target, number, rng):
        self.is_intel = target.bits == 32
        # AH and its kin cannot be in an instruction that has the prefix for newer registers.
        self.has_high_bytes = self.is_intel or rng.random() < 0.3
        super().__init__(target, number, rng)
        self.undefined = set()
        self.set_flags()

    def usable_registers(self):
        return self.target.registers[:len(OLDEST)] if self.has_high_bytes else self.target.registers

    def set_flags(self):
        """Gives the instruction under test some flags to read, keep or replace, perhaps undefined ones."""
        bits = self.size()
        self.instruction("cmp", bits, self.reg(bits), self.reg(bits))
        if self.chance(0.1):
            self.instruction("bt", 32, self.reg(32), self.reg(32))
            self.changes_flags("C", undefined="OSP")

    def changes_flags(self, defined, undefined=""):
        self.undefined = self.undefined - set(defined) | set(undefined)

    def reads_flags(self, code):
        if self.undefined & set(FLAGS_READ[code]):
            self.refusal = self.refusal or "undefined"

    def observe_flags(self):
        observed = [flag for flag in FLAGS if flag not in self.undefined]
        if self.undefined and self.chance(0.2):
            observed.append(self.pick(*sorted(self.undefined)))
        for i, flag in enumerate(observed):
            self.reads_flags(flag.lower())
            if self.is_intel:
                self.emit(f"SET{flag} BYTE PTR [seen+{i}]", f"set{flag} seen+{i}")
            else:
                self.emit(f"set{flag.lower()} (seen+{i})")
        self.seen_count = len(observed)

    def size(self, smallest=8):
        return self.pick(*(bits for bits in SUFFIXES if smallest <= bits <= self.target.bits))

    def named(self, core):
        return self.use(("e" if self.is_intel else "r") + core)

    def part(self, register, bits, high=False):
        core = register[1:]
        if core not in OLDEST:
            name = register + {8: "b", 16: "w", 32: "d", 64: ""}[bits]
        elif bits == 8:
            name = core[0] + "lh"[high] if core.endswith("x") else core + "l"
        else:
            name = {16: "", 32: "e", 64: "r"}[bits] + core
        return name if self.is_intel else "%" + name

    def reg(self, bits, may_be_high=True):
        if bits > 8 or not self.has_high_bytes:
            return self.part(self.register(), bits)
        choices = [name for name in self.pool if name.endswith("x")] or [self.named("ax")]
        return self.part(self.pick(*choices), 8, may_be_high and self.chance(0.5))

    def constant(self, bits):
        value = self.value(min(bits, 32))
        return f"${signed(value, min(bits, 32))}" if bits == 64 or self.chance(0.5) else f"${value:#x}"

    def effective_address(self, address=None):
        """Any form of address. Its registers are set so that it comes to `address`, if that is given."""
        bits = 32 if self.is_intel or self.chance(0.15) else 64
        base = self.register()
        index = self.register(*([base] if address else [])) if self.chance(0.5) else None
        scale = self.pick(1, 2, 4, 8)
        displacement = self.pick(0, self.between(-128, 127), signed(self.value(32), 32))
        if index and self.chance(0.2):
            base = None
            displacement += (address or 0) % scale - displacement % scale
        if address and base:
            rest = address - displacement - self.initial.get(index, 0) * scale
            self.pin(base, self.initial[base] >> bits << bits | rest % (1 << bits))
        elif address:
            self.pin(index, (address - displacement) // scale)
        base, index = (self.part(name, bits) if name else "" for name in (base, index))
        if self.is_intel:
            terms = "+".join(filter(None, [base, index and f"{index}*{scale}"]))
            return f"[{terms}{displacement:+}]" if displacement else f"[{terms}]"
        scaled = f",{index}" if scale == 1 and base else f",{index},{scale}"
        return f"{displacement or ''}({base}{scaled if index else ''})"

    def memory(self, bits, address=None):
        address = address or self.address(bits // 8)
        offset = address - CELLS_ADDRESS
        if self.chance(0.75):
            text = self.effective_address(address)
        elif self.is_intel:
            text = f"[cells+{offset}]"
        else:
            text = self.pick(f"(cells+{offset})", f"cells+{offset}(%rip)", f"{offset}+cells(%rip)")
        return f"{SIZE_WORDS[bits]} PTR {text}" if self.is_intel else text

    def place(self, bits):
        return self.memory(bits) if self.chance(0.4) else self.reg(bits)

    def two_operands(self, bits):
        target = self.place(bits)
        if self.chance(0.3):
            return target, self.constant(bits)
        return target, self.reg(bits) if is_memory(target) else self.place(bits)

    def instruction(self, name, bits, *operands, lockable=False):
        """The destination comes first. `bits` is 0 if the mnemonic takes no size."""
        lock = "lock " if lockable and is_memory(operands[0]) and self.chance(0.5) else ""
        if self.is_intel:
            text = f"{lock}{name} {','.join(operands)}"
            # A memory operand that nothing gives a size has 32 bits in a litmus test.
            written = text.replace("DWORD PTR ", "") if self.chance(0.5) else text
            self.emit(written.replace("$", self.pick("$", "")),
                      f".intel_syntax noprefix\n{text.replace('$', '')}\n.att_syntax")
        else:
            has_suffix = bits and (is_memory(operands[0]) or self.chance(0.6))
            self.emit(f"{lock}{name}{SUFFIXES[bits] if has_suffix else ''} {','.join(reversed(operands))}")


def is_memory(operand):
    return operand.endswith(("]", ")"))


SHARED = {"tools": "x86_64-linux-gnu-", "emulator": [], "call": "call next", "harness": HARNESS, "make_case": X86Case,
          "load": "mov {offset}(%r15),%{register}", "store": "mov %{register},{offset}(%r15)",
          "suffixes": "b w l q", "unchecked": "ret xbegin xend xabort xtest lock"}
INTEL = Target(name="X86", bits=32, registers=["e" + core for core in OLDEST], pointer="", probe="eax",
               litmus_load="mov {register},[inputs+{offset}]", **SHARED)
ATT = Target(name="X86_64", bits=64, registers=["r" + core for core in OLDEST] + [f"r{n}" for n in range(8, 15)],
             pointer="r15", probe="%eax", **SHARED)
# These have no 32-bit form.
INTEL.unchecked += " movabs movsl movsxd cdqe cltq cqo cqto"


def family(names, weight=1):
    """A weight makes up for the many mnemonics that differ only in their condition."""
    repeated = " ".join([names] * weight)
    return lambda generate: INTEL.family(repeated)(ATT.family(repeated)(generate))


def conditional(prefix):
    return family(" ".join(prefix + code for code in FLAGS_READ))


@family("mov", weight=4)
def move(c, name):
    bits = c.size()
    c.instruction(name, bits, *c.two_operands(bits))


@ATT.family("movabs mov")
def move_wide_constant(c, name):
    c.instruction(name, 64, c.reg(64), f"${c.value(64):#x}")


@family("movnti")
def move_past_cache(c, name):
    bits = c.size(32)
    c.instruction(name, bits, c.memory(bits), c.reg(bits))


@family("movzx movsx movzb movsb movzw movsw", weight=2)
@ATT.family("movsl movsxd")
def move_extending(c, name):
    source_bits = {"b": 8, "w": 16, "l": 32, "d": 32}.get(name[-1]) or c.pick(8, 16)
    bits = c.size(source_bits * 2)
    shows_size = "x" not in name
    in_memory = c.chance(0.4) and (c.is_intel or shows_size)
    source = c.memory(source_bits) if in_memory else c.reg(source_bits, may_be_high=bits < 64)
    if c.is_intel:
        c.instruction(name[:4] + "x", 0, c.reg(bits), source)
    else:
        c.instruction(name + SUFFIXES[bits] if shows_size else name, 0, c.reg(bits), source)


@family("lea", weight=4)
def load_address(c, name):
    bits = c.size(16)
    c.instruction(name, bits, c.reg(bits), c.effective_address())


@family("cbw cbtw cwde cwtl cwd cwtd cdq cltd")
@ATT.family("cdqe cltq cqo cqto")
def extend_accumulator(c, name):
    c.named("ax")
    c.named("dx")
    c.emit(name)


@family("bswap")
def swap_bytes(c, name):
    bits = c.size(32)
    c.instruction(name, bits, c.reg(bits))


@family("add adc sub sbb and or xor cmp test", weight=4)
def binary(c, name):
    bits = c.size()
    c.instruction(name, bits, *c.two_operands(bits), lockable=name not in ("cmp", "test"))
    c.changes_flags(FLAGS)


@family("inc dec neg not", weight=3)
def unary(c, name):
    bits = c.size()
    c.instruction(name, bits, c.place(bits), lockable=True)
    c.changes_flags({"neg": FLAGS, "not": ""}.get(name, "OZSP"))


@family("xchg xadd", weight=5)
def exchange(c, name):
    bits = c.size()
    operands = [c.place(bits), c.reg(bits)]
    if name == "xchg":
        c.rng.shuffle(operands)
    c.instruction(name, bits, *operands, lockable=True)
    c.changes_flags(FLAGS if name == "xadd" else "")


@family("cmpxchg", weight=10)
def compare_and_exchange(c, name):
    bits = c.size()
    accumulator = c.named("ax")
    if c.chance(0.5):
        address = c.address(bits // 8)
        target = c.memory(bits, address)
        if c.chance(0.5):
            c.put(address, bits // 8, c.initial[accumulator])
    else:
        for register in c.pool:
            if c.chance(0.4):
                c.pin(register, c.initial[accumulator] ^ c.value(64) << bits)
        target = c.reg(bits)
    c.instruction(name, bits, target, c.reg(bits), lockable=True)
    c.changes_flags(FLAGS)


@family("shl sal shr sar rol ror", weight=5)
def shift(c, name):
    bits = c.size()
    counter = c.named("cx")
    count = c.pick(0, 1, 1, bits - 1, bits, bits + 1, 32, 33, c.rng.randrange(bits), c.rng.randrange(256))
    c.pin(counter, c.initial[counter] >> 8 << 8 | count)
    target = c.place(bits)
    count, *operand = c.pick((1,), (count, f"${count}"), *[(c.initial[counter], c.part(counter, 8))] * 2)
    c.instruction(name, bits, target, *operand)
    count %= 64 if bits == 64 else 32
    if count:
        loses_carry = name in ("shl", "sal", "shr") and count >= bits
        c.changes_flags("CO" if name.startswith("ro") else FLAGS, "O" * (count > 1) + "C" * loses_carry)


@family("mul imul", weight=3)
def multiply_accumulator(c, name):
    bits = c.size()
    c.named("ax")
    c.named("dx")
    c.instruction(name, bits, c.place(bits))
    c.changes_flags("CO", undefined="ZSP")


@family("imul", weight=4)
def multiply(c, name):
    bits = c.size(16)
    source, constant = c.place(bits), c.constant(bits)
    c.instruction(name, bits, c.reg(bits), *c.pick([source], [constant], [source, constant]))
    c.changes_flags("CO", undefined="ZSP")


@family("div idiv", weight=4)
def divide(c, name):
    bits = c.size()
    lower, upper = c.named("ax"), c.named("dx")
    is_signed = name == "idiv"
    if c.chance(0.4):
        address = c.address(bits // 8)
        c.pool = [c.fresh(), c.fresh()]
        operand, divisor = c.memory(bits, address), c.value(bits)
        c.put(address, bits // 8, divisor)
    else:
        holder = c.register() if bits > 8 else c.named(c.pick("ax", "bx", "cx", "dx"))
        operand, divisor = c.part(holder, bits), None
    # Compilers extend the accumulator first, and txcat takes nothing else for 64 bits.
    if bits > 8 and (bits == 64 or c.chance(0.5)):
        c.pin(upper, -(c.initial[lower] >> bits - 1 & is_signed))
    number = signed if is_signed else lambda value, width: value % (1 << width)
    divisor = number(c.initial[holder] if divisor is None else divisor, bits)
    halves = c.initial[lower] if bits == 8 else c.initial[upper] << bits | c.initial[lower] % (1 << bits)
    c.instruction(name, bits, operand)
    c.changes_flags("", undefined=FLAGS)
    whole = divisor and int(fractions.Fraction(number(halves, 2 * bits), divisor))
    if divisor == 0 or number(whole, bits) != whole:
        c.refusal = "raises an exception"
        c.native.pop()


@family("bt bts btr btc", weight=3)
def test_bit(c, name):
    bits = c.size(16)
    if c.chance(0.4):
        operands = c.place(bits), f"${c.between(0, 255)}"
    elif c.chance(0.5):
        operands = c.reg(bits), c.reg(bits)
    else:
        # The bit's number reaches past the operand, in either direction.
        number, distance = c.fresh(), c.between(-40, 40)
        c.pin(number, c.initial[number] >> bits << bits | (distance * bits + c.rng.randrange(bits)) % (1 << bits))
        operands = c.memory(bits, c.address(bits // 8) - distance * bits // 8), c.part(number, bits)
    c.instruction(name, bits, *operands, lockable=name != "bt")
    c.changes_flags("C", undefined="OSP")


@family("clc stc cmc mfence sfence lfence nop pause endbr32 endbr64")
def without_operands(c, name):
    c.emit(name)


@conditional("set")
def set_if(c, name):
    c.reads_flags(name[3:])
    c.instruction(name, 0, c.place(8))


@conditional("cmov")
def move_if(c, name):
    bits = c.size(16)
    c.reads_flags(name[4:])
    c.instruction(name, bits, c.reg(bits), c.place(bits))


@conditional("j")
@family("jmp")
def jump(c, name):
    if name != "jmp":
        c.reads_flags(name[1:])
    c.emit(f"{name} {c.label}")
    c.instruction("not", 32, c.reg(32))
    c.emit(c.label + ":")
