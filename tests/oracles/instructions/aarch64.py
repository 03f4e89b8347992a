"""Cases for AArch64."""
from cases import Case, Target, signed

CONDITIONS = "eq ne cs hs cc lo mi pl vs vc hi ls ge lt gt le".split()

HARNESS = """
_start: ldr x28, =records
        b cases
copy:   mov x2, #0
1:      ldr x3, [x1, x2]
        str x3, [x0, x2]
        add x2, x2, #8
        cmp x2, #MEMORY_BYTES
        b.ne 1b
        ret
next:   mov x4, x30
        mov x0, x28
        ldr x1, =cells
        bl copy
        add x28, x28, #RECORD_BYTES
        mov x0, x1
        mov x1, x28
        bl copy
        clrex
        ret x4
finish: mov x0, #1
        ldr x1, =records
        ldr x2, =ALL_BYTES
        mov x8, #64
        svc #0
        mov x0, #0
        mov x8, #93
        svc #0
        .ltorg
"""


def part(register, bits):
    return ("x" if bits == 64 else "w") + register[1:]


class AArch64Case(Case):
    def __init__(self, target, number, rng):
        super().__init__(target, number, rng)
        self.bits = self.pick(32, 64)
        self.sets_flags = False

    def set_flags(self):
        """Gives the instruction under test some flags to read, keep or replace."""
        bits = self.pick(32, 64)
        self.emit(f"{self.pick('cmp', 'cmn')} {self.reg(bits)},{self.reg(bits)}")
        self.sets_flags = True

    def observe_flags(self):
        if self.sets_flags:
            for condition in ("mi", "eq", "cs", "vs"):
                self.emit(f"cset {self.fresh()},{condition}")

    def op(self, name, *operands):
        if not self.sets_flags and self.chance(0.1):
            self.set_flags()
        self.emit(f"{name} {','.join(map(str, operands))}")

    def nonzero(self, bits=0):
        """For a place where the zero register's number means SP."""
        return part(self.register(), bits or self.bits)

    def reg(self, bits=0, avoided=()):
        return part("xzr" if self.chance(0.07) else self.register(*avoided), bits or self.bits)

    def regs(self, count):
        return [self.reg() for _ in range(count)]

    def shifted(self, *shifts):
        if self.chance(0.4):
            return self.reg()
        return f"{self.reg()},{self.pick('lsl', 'lsr', 'asr', *shifts)} #{self.between(0, self.bits - 1)}"

    def bit_pattern(self):
        """A constant for a logical instruction: a rotated run of ones, repeated."""
        size = self.pick(*(size for size in (2, 4, 8, 16, 32, 64) if size <= self.bits))
        run = (1 << self.between(1, size - 1)) - 1 << self.rng.randrange(size)
        element = (run | run >> size) % (1 << size)
        return f"#{sum(element << place for place in range(0, self.bits, size)):#x}"

    def data_size(self, name):
        """In bytes. It also settles the width of the data registers."""
        size = {"b": 1, "h": 2, "w": 4}.get(name[-1])
        if size and not name.endswith(("sb", "sh")) or name.startswith("cas") and size:
            self.bits = 64 if size == 4 else 32
        return size or self.bits // 8

    def base_at(self, address):
        base = self.register()
        self.pin(base, address)
        return base

    def offset_address(self, address, offset, may_write_back):
        """The operand, and the registers that the data must then avoid."""
        form = self.pick("offset", "before", "after") if may_write_back else "offset"
        base = self.base_at(address if form == "after" else address - offset)
        if form == "offset":
            return f"[{base},#{offset}]" if offset else f"[{base}]", []
        return f"[{base},#{offset}]!" if form == "before" else f"[{base}],#{offset}", [base]

    def indexed_address(self, address, size):
        index = self.register()
        base = self.register(index)
        kind, amount = self.pick("lsl", "sxtx", "uxtw", "sxtw"), self.pick(0, size.bit_length() - 1)
        value = self.initial[index]
        self.pin(base, address - ({"uxtw": value % (1 << 32), "sxtw": signed(value, 32)}.get(kind, value) << amount))
        modifier = f",{kind} #{amount}" if amount else "" if kind == "lsl" else f",{kind}"
        return f"[{base},{part(index, 32 if kind.endswith('w') else 64)}{modifier}]"


TARGET = Target(name="AArch64", bits=64, registers=[f"x{n}" for n in range(31) if n != 28], pointer="x28",
                tools="aarch64-linux-gnu-", assembler_options=["-march=armv8.4-a"],
                emulator=["qemu-aarch64", "-cpu", "max"], load="ldr {register},[x28,#{offset}]",
                store="str {register},[x28,#{offset}]", call="bl next", harness=HARNESS, make_case=AArch64Case,
                probe="x0,x1,x2", unchecked="tstart tcommit tcancel ttest")
family = TARGET.family


def combined(*parts):
    """Every mnemonic that has one choice from each part, in which '-' is the empty choice."""
    names = [""]
    for choices in parts:
        names = [name + choice.strip("-") for name in names for choice in choices.split()]
    return " ".join(names)


@family("add sub adds subs cmp cmn " * 6)
def add(c, name):
    if name not in ("add", "sub"):
        c.set_flags()
    target = [] if name.startswith("cm") else [c.nonzero()]
    if c.chance(0.25):
        c.op(name, *target, c.nonzero(), f"#{c.between(-4095, 4095)}{c.pick('', ',lsl #12')}")
    elif c.chance(0.4):
        extension = c.pick("uxt", "sxt") + c.pick(*"bhwx")
        source = c.reg(c.bits if extension.endswith("x") else 32)
        c.op(name, *target, c.nonzero(), source, extension + c.pick("", f" #{c.between(0, 4)}"))
    else:
        c.op(name, *c.regs(len(target) + 1), c.shifted())


@family("and orr eor bic orn eon ands bics tst " * 2)
def logic(c, name):
    if name in ("ands", "bics", "tst"):
        c.set_flags()
    target = [] if name == "tst" else [c.nonzero()]
    has_constant = name not in ("orn", "eon", "bics") and c.chance(0.3)
    c.op(name, *target, c.reg(), c.bit_pattern() if has_constant else c.shifted("ror"))


@family("mov mov")
def move(c, name):
    wide = c.between(0, 0xFFFF) << 16 * c.rng.randrange(c.bits // 16)
    c.op(name, c.nonzero(), c.pick(c.reg(), c.bit_pattern(), f"#{wide}", f"#{signed(~wide, c.bits)}"))


@family("mvn neg negs")
def negate(c, name):
    c.set_flags()
    c.op(name, c.reg(), c.shifted())


@family("movz movn movk")
def move_wide(c, name):
    c.op(name, c.reg(), f"#{c.between(0, 0xFFFF)}" + c.pick("", f",lsl #{16 * c.rng.randrange(c.bits // 16)}"))


@family("adc adcs sbc sbcs ngc ngcs " * 2)
def with_carry(c, name):
    c.set_flags()
    c.op(name, *c.regs(2 if name.startswith("n") else 3))


@family("lsl lsr asr ror " * 2)
def shift(c, name):
    c.op(name, *c.regs(2), c.pick(c.reg(), f"#{c.between(0, c.bits - 1)}"))


@family("extr")
def extract(c, name):
    c.op(name, *c.regs(3), f"#{c.between(0, c.bits - 1)}")


@family("ubfx sbfx bfxil ubfiz sbfiz bfi bfc")
def bit_field(c, name):
    position = c.between(0, c.bits - 1)
    c.op(name, *c.regs(1 if name == "bfc" else 2), f"#{position}", f"#{c.between(1, c.bits - position)}")


@family("ubfm sbfm bfm")
def bit_field_move(c, name):
    c.op(name, *c.regs(2), f"#{c.between(0, c.bits - 1)}", f"#{c.between(0, c.bits - 1)}")


@family("sxtb sxth sxtw uxtb uxth uxtw")
def extend(c, name):
    c.op(name, c.reg(64 if name.endswith("w") else 0), c.reg(32))


@family("rbit rev rev16 rev32 rev64 clz cls")
def unary(c, name):
    if name in ("rev32", "rev64"):
        c.bits = 64
    c.op(name, *c.regs(2))


@family("abs")
def absolute(c, name):
    # QEMU 7.2 lacks it.
    target, source = c.regs(2)
    c.emit(f"{name} {target},{source}", f"cmp {source},{part('xzr', c.bits)}\ncneg {target},{source},mi")


@family("mul mneg udiv sdiv madd msub " * 2 + "umulh smulh")
def multiply(c, name):
    if name.endswith("h"):
        c.bits = 64
    c.op(name, *c.regs(4 if name in ("madd", "msub") else 3))


@family(combined("s u", "mull mnegl maddl msubl"))
def multiply_long(c, name):
    c.op(name, c.reg(64), c.reg(32), c.reg(32), *([c.reg(64)] if name[1:] in ("maddl", "msubl") else []))


@family("csel csinc csinv csneg cinc cinv cneg cset csetm " * 2)
def select(c, name):
    c.set_flags()
    count = 1 if name.startswith("cset") else 3 if name.startswith("cs") else 2
    c.op(name, *c.regs(count), c.pick(*CONDITIONS, *(["al"] if count == 3 else [])))


@family("ccmp ccmn " * 3)
def compare_if(c, name):
    c.set_flags()
    c.op(name, c.reg(), c.pick(c.reg(), f"#{c.between(0, 31)}"), f"#{c.between(0, 15)}", c.pick(*CONDITIONS, "al"))


@family("b b.al " + combined("b b.", " ".join(CONDITIONS)))
def branch(c, name):
    c.set_flags()
    c.branch(name + " ", f"mvn {c.pool[0]},{c.pool[0]}")


@family("cbz cbnz tbz tbnz")
def branch_on_register(c, name):
    bit = f"#{c.between(0, c.bits - 1)}," if name.startswith("t") else ""
    c.branch(f"{name} {c.reg()},{bit}", f"mvn {c.pool[0]},{c.pool[0]}")


@family("nop yield wfe sev sevl isb clrex dmb dsb")
def without_effect(c, name):
    c.op(name, c.pick("sy", "ld", "st", "ish", "ishld", "ishst") if name in ("dmb", "dsb") else "")


@family("ldr ldrb ldrh ldrsb ldrsh ldrsw str strb strh " * 3)
def load_or_store(c, name):
    size = c.data_size(name)
    address = c.address(size)
    if c.chance(0.4):
        operand, avoided = c.indexed_address(address, size), []
    elif c.chance(0.3):
        operand, avoided = c.offset_address(address, size * c.between(0, 4095), False)
    else:
        operand, avoided = c.offset_address(address, c.between(-256, 255), True)
    c.op(name, c.reg(avoided=avoided), operand)


@family(combined("ldur ldapur", "- b h sb sh sw") + " " + combined("stur stlur", "- b h"))
def unscaled(c, name):
    operand, _ = c.offset_address(c.address(c.data_size(name)), c.between(-256, 255), False)
    c.op(name, c.reg(), operand)


@family(combined("ldar ldapr stlr ldxr ldaxr", "- b h"))
def ordered(c, name):
    base = c.base_at(c.address(c.data_size(name)))
    c.op(name, c.reg(), f"[{base}]")


@family("ldp stp ldnp stnp ldpsw " * 2)
def pair(c, name):
    size = c.data_size(name)
    operand, avoided = c.offset_address(c.address(size, 2), size * c.between(-64, 63), "n" not in name)
    first = c.register(*avoided)
    c.op(name, part(first, c.bits), c.reg(avoided=avoided + [first] * name.startswith("l")), operand)


@family(combined("stxr stlxr", "- b h"))
def store_exclusive(c, name):
    size = c.data_size(name)
    base = c.base_at(c.address(size))
    before = c.pick("load", "load", "load and clear", "nothing")
    if before != "nothing":
        c.emit(f"{c.pick('ldxr', 'ldaxr')}{name.partition('r')[2]} {c.reg(avoided=[base])},[{base}]")
    if before == "load and clear":
        c.emit("clrex")
    c.may_fail = before == "load"
    status = c.register(base)
    c.emit(f"{name} {part(status, 32)},{c.reg(avoided=[status])},[{base}]")


OPERATIONS = "add clr eor set smax smin umax umin"


@family(combined("swp " + combined("ld", OPERATIONS), "- a l al", "- b h"))
@family(combined("st", OPERATIONS, "- l", "- b h"))
def atomic(c, name):
    base = c.base_at(c.address(c.data_size(name)))
    c.op(name, *c.regs(1 if name.startswith("st") else 2), f"[{base}]")


@family(combined("cas cas", "- a l al", "- b h"))
def compare_and_swap(c, name):
    size = c.data_size(name)
    address = c.address(size)
    base = c.base_at(address)
    compared = c.reg()
    if c.chance(0.5):
        c.put(address, size, c.initial.get(part(compared, 64), 0))
    c.op(name, compared, c.reg(), f"[{base}]")
