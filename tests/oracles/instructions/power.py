"""Cases for PPC, which runs as a 64-bit little-endian processor."""
from cases import Case, Target, signed

SIZES = {"b": 1, "h": 2, "w": 4, "d": 8}

HARNESS = """
        .abiversion 2
        .macro set register, value
        lis \\register, \\value@h
        ori \\register, \\register, \\value@l
        .endm
_start: set r31, records
        b cases
next:   set r3, cells
        li r4, 0
1:      ldx r5, r3, r4
        stdx r5, r31, r4
        addi r6, r31, RECORD_BYTES
        ldx r5, r6, r4
        stdx r5, r3, r4
        addi r4, r4, 8
        cmpdi r4, MEMORY_BYTES
        bne 1b
        stdcx. r5, 0, r31 # Ends any reservation.
        mr r31, r6
        li r4, 0
        mtcr r4
        mtxer r4
        blr
finish: li r0, 4
        li r3, 1
        set r4, records
        set r5, ALL_BYTES
        sc
        li r0, 1
        li r3, 0
        sc
"""


class PowerCase(Case):
    def __init__(self, target, number, rng):
        super().__init__(target, number, rng)
        # Some instructions read r0 as zero.
        if self.chance(0.2) and "r0" not in self.pool:
            self.pool[0] = self.use("r0")
        self.field = self.pick(0, self.rng.randrange(8))
        self.scratch = self.fresh()
        self.emit(f"cmp{self.pick('d', 'w', 'ld')} cr{self.field},{self.register()},{self.register()}")
        self.emit(f"addc {self.scratch},{self.register()},{self.register()}")

    def observe_flags(self):
        self.emit(f"addze {self.scratch},{self.scratch}")
        self.emit(f"mfcr {self.fresh()}")

    def op(self, name, *operands):
        self.emit(f"{name} {','.join(map(str, operands))}")

    def regs(self, count):
        return [self.register() for _ in range(count)]

    def indexed(self, address, updates=False):
        """A base and an index that come to the address."""
        base = self.register("r0") if updates else self.register()
        index = self.register(base)
        self.pin(index, address - (0 if base == "r0" else self.initial[base]))
        return base, index


TARGET = Target(name="PPC", bits=64, registers=[f"r{n}" for n in range(31)], pointer="r31",
                tools="powerpc64le-linux-gnu-", assembler_options=["-mpower9", "-mregnames"],
                emulator=["qemu-ppc64le", "-cpu", "power9"], load="ld {register},{offset}(r31)",
                store="std {register},{offset}(r31)", call="bl next", harness=HARNESS, make_case=PowerCase,
                has_mixed_sizes=False, probe="r1,r2,r3",
                unchecked="blr tbegin. tend. tabort. tabortdc. tabortdci. tabortwc. tabortwci.")
# txcat refuses these, which leave CR0 undefined.
TARGET.unchecked += " mulhw. mulhwu. divw. divwu."
family = TARGET.family


def recording(names):
    return " ".join(f"{name} {name}." for name in names.split())


@family(recording("add sub subf addc subc subfc adde subfe and or xor andc orc nand nor eqv mulld mullw mulhd mulhdu "
                  "slw srw sraw sld srd srad rotlw rotld"))
def binary(c, name):
    c.op(name, *c.regs(3))


@family(recording("mr neg not extsb extsh extsw cntlzw cntlzd addze addme subfze subfme"))
def unary(c, name):
    c.op(name, *c.regs(2))


@family("mulhw mulhwu divw divwu " + recording("divd divdu"))
def partly_defined(c, name):
    target, a, b = c.regs(3)
    c.op(name, target, a, b)
    bits = 32 if "w" in name else 64
    if name.startswith("div"):
        dividend, divisor = (signed(c.initial[source], bits) for source in (a, b))
        if divisor == 0 or "u" not in name and (dividend, divisor) == (-1 << bits - 1, -1):
            c.refusal = "undefined"
    if bits == 32:
        c.op("clrldi", target, target, 32)


@family("li lis")
def load_constant(c, name):
    c.op(name, c.register(), c.between(-0x8000, 0xFFFF if name == "lis" else 0x7FFF))


@family("addi addis addic addic. subfic mulli subi subis subic subic.")
def signed_constant(c, name):
    lowest = -0x7FFF if name.startswith("subi") else -0x8000
    c.op(name, *c.regs(2), c.between(lowest, 0xFFFF if name == "addis" else lowest + 0xFFFF))


@family("andi. andis. ori oris xori xoris")
def unsigned_constant(c, name):
    c.op(name, *c.regs(2), c.between(0, 0xFFFF))


@family(recording("slwi srwi srawi rotlwi rotrwi clrlwi clrrwi sldi srdi sradi rotldi rotrdi clrldi clrrdi"))
def shift_by_constant(c, name):
    c.op(name, *c.regs(2), c.between(0, 31 if "w" in name else 63))


@family(recording("rlwinm rlwimi rlwnm"))
def rotate_word(c, name):
    amount = c.register() if name.startswith("rlwnm") else c.between(0, 31)
    c.op(name, *c.regs(2), amount, c.between(0, 31), c.between(0, 31))


@family(recording("rldicl rldicr rldic rldimi rldcl rldcr"))
def rotate_doubleword(c, name):
    c.op(name, *c.regs(2), c.between(0, 63) if name.startswith("rldi") else c.register(), c.between(0, 63))


@family("cmpw cmpd cmplw cmpld cmpwi cmpdi cmplwi cmpldi")
def compare(c, name):
    field = c.rng.randrange(8)
    constant = c.value(16) if "l" in name else signed(c.value(16), 16)
    c.op(name, *c.pick([], [field], [f"cr{field}"]), c.register(), constant if name.endswith("i") else c.register())


@family("isel isel")
def select(c, name):
    c.op(name, *c.regs(3), 4 * c.field + c.rng.randrange(4))


@family("isellt iselgt iseleq")
def select_on_first_field(c, name):
    c.op(name, *c.regs(3))


@family("mfocrf")
def read_field(c, name):
    target, field = c.register(), c.pick(c.field, c.rng.randrange(8))
    c.op(name, target, 0x80 >> field)
    # Only that field of the result is defined.
    c.op("rlwinm", target, target, 0, 4 * field, 4 * field + 3)


@family("mfcr")
def read_fields(c, name):
    c.op(name, c.register())


@family("b beq bne blt bge bnl bgt ble bng")
def branch(c, name):
    rest = " " if name == "b" else c.pick("", "+", "-") + c.pick(" ", f" cr{c.field},", f" {c.field},")
    c.branch(name + rest, f"not {c.pool[0]},{c.pool[0]}")


@family("nop sync hwsync lwsync isync eieio")
def without_effect(c, name):
    c.emit(name)


def size_of(name):
    return SIZES[name[2] if name.startswith("st") else name[1]]


@family("lbz lbzu lhz lhzu lha lhau lwz lwzu lwa ld ldu stb stbu sth sthu stw stwu std stdu")
def with_displacement(c, name):
    base, offset = c.register("r0"), 4 * c.between(-0x2000, 0x1FFF)
    c.pin(base, c.address(size_of(name)) - offset)
    data = c.register(base) if name.startswith("l") and name.endswith("u") else c.register()
    native = f"{name} {data},{offset}({base})"
    c.emit(c.pick(native, f"{name} {data},{offset},{base}"), native)


@family("lbzx lbzux lhzx lhzux lhax lhaux lwzx lwzux lwax lwaux ldx ldux stbx stbux sthx sthux stwx stwux stdx stdux "
        "lbarx lharx lwarx ldarx")
def with_index(c, name):
    base, index = c.indexed(c.address(size_of(name)), updates="u" in name)
    data = c.register(base) if name.startswith("l") and "u" in name else c.register()
    c.op(name, data, c.pick(0, base) if base == "r0" else base, index)


@family("stbcx. sthcx. stwcx. stdcx.")
def store_conditional(c, name):
    base, index = c.indexed(c.address(size_of(name)))
    c.may_fail = c.chance(0.7)
    if c.may_fail:
        c.op(f"l{name[2]}arx", c.register(base, index), base, index)
    c.op(name, c.register(), base, index)
