"""Cases for ARM: in the A32 instruction set, but for the few instructions that only Thumb has."""
import itertools

from cases import Case, Target, signed

CONDITIONS = "eq ne cs hs cc lo mi pl vs vc hi ls ge lt gt le al".split()
SHIFTS = {"lsl": 31, "lsr": 32, "asr": 32, "ror": 31}  # With the largest constant count.

HARNESS = """
        .syntax unified
_start: ldr r12, =records
        b cases
next:   ldr r0, =cells
        ldm r0, {r1-r10}
        stm r12, {r1-r10}
        add r12, r12, #RECORD_BYTES
        ldm r12, {r1-r10}
        stm r0, {r1-r10}
        .if MEMORY_BYTES != 40
        .error "ten registers no longer hold a record's memory"
        .endif
        clrex
        bx lr
finish: mov r0, #1
        ldr r1, =records
        ldr r2, =ALL_BYTES
        mov r7, #4
        svc #0
        mov r0, #0
        mov r7, #1
        svc #0
        .ltorg
"""


class ArmCase(Case):
    def __init__(self, target, number, rng):
        super().__init__(target, number, rng)
        self.emit(f"{self.pick('cmp', 'cmn')} {self.register()},{self.register()}")

    def observe_flags(self):
        seen = self.fresh()
        for bit, condition in enumerate(("mi", "eq", "cs", "vs")):
            self.emit(f"eor{condition} {seen},{seen},#{1 << bit}")

    def op(self, name, *operands):
        """Any instruction can have a condition."""
        self.emit(f"{name}{self.pick(*CONDITIONS) if self.chance(0.25) else ''} {','.join(operands)}")

    def regs(self, count):
        return [self.register() for _ in range(count)]

    def enter_thumb(self):
        self.native.append("adr lr,1f+1\nbx lr\n.thumb\n1:")

    def leave_thumb(self):
        self.native.append(".balign 4\nbx pc\nnop\n.arm")

    def rotated_byte(self):
        wide = self.value(8) << 2 * self.between(0, 15)
        return (wide | wide >> 32) % (1 << 32)

    def shifted(self, by_register=True):
        shift = self.pick(*SHIFTS)
        counts = [f"#{self.between(0, SHIFTS[shift])}"] + [self.register()] * by_register
        return self.register() + self.pick("", ",rrx", *(f",{shift} {count}" for count in counts * 2))

    def last_operand(self, name):
        if self.chance(0.7):
            return self.shifted()
        constant = self.rotated_byte()
        # The assembler then chooses the opposite instruction.
        if name[:3] in ("mov", "mvn", "and", "bic", "adc", "sbc") and self.chance(0.3):
            constant = ~constant
        elif name[:3] in ("add", "sub", "cmp", "cmn") and self.chance(0.3):
            constant = -constant
        return f"#{self.pick(signed(constant, 32), constant % (1 << 32))}"


TARGET = Target(name="ARM", bits=32, registers=[f"r{n}" for n in range(12)], pointer="r12",
                tools="arm-linux-gnueabihf-", assembler_options=["-march=armv8-a"],
                emulator=["qemu-arm", "-cpu", "max"], load="ldr {register},[r12,#{offset}]",
                store="str {register},[r12,#{offset}]", call="bl next", harness=HARNESS, make_case=ArmCase,
                has_mixed_sizes=False, probe="r0,r1,r2", suffixes=" ".join(CONDITIONS), unchecked="bx")
family = TARGET.family


def with_flags(names):
    return " ".join(f"{name} {name}s {name}s" for name in names.split())


@family(with_flags("add sub rsb adc sbc rsc and orr eor bic"))
def binary(c, name):
    operand = c.last_operand(name)
    c.op(name, *c.regs(2 if "," in operand else c.pick(1, 2, 2)), operand)


@family(with_flags("mov mvn") + " cmp cmn tst teq" * 2)
def move_or_compare(c, name):
    c.op(name, c.register(), c.last_operand(name))


@family(with_flags("lsl lsr asr ror"))
def shift(c, name):
    c.op(name, *c.regs(c.pick(1, 2, 2)), c.pick(c.register(), f"#{c.between(0, SHIFTS[name[:3]])}"))


@family("orn orns orns orrs ands bics eors")
def thumb_logic(c, name):
    byte = c.value(8)
    constant = c.pick(byte << c.between(0, 24), byte * c.pick(0x00010001, 0x01000100, 0x01010101))
    if name != "eors" and c.chance(0.3):
        constant ^= 0xFFFFFFFF
    c.enter_thumb()
    c.emit(f"{name} {c.register()},{c.register()},{c.pick(c.shifted(by_register=False), f'#{constant:#x}')}")
    c.leave_thumb()


@family(" ".join("it" + "".join(rest) for length in range(4) for rest in itertools.product("te", repeat=length)))
def if_then(c, name):
    then, otherwise = c.pick(("eq", "ne"), ("cc", "cs"), ("hi", "ls"), ("lt", "ge"))
    c.enter_thumb()
    c.emit(f"{name} {then}")
    for letter in name[1:]:
        c.emit(f"{c.pick('add', 'subs')}{then if letter == 't' else otherwise} {','.join(c.regs(3))}")
    c.leave_thumb()


@family("rrx rrxs clz rbit rev rev16")
def unary(c, name):
    c.op(name, *c.regs(2))


@family("movw movt")
def move_half(c, name):
    c.op(name, c.register(), f"#{c.between(0, 0xFFFF)}")


@family("uxtb uxth sxtb sxth")
def extend(c, name):
    c.op(name, c.register(), c.register() + c.pick("", f",ror #{c.pick(8, 16, 24)}"))


@family("ubfx sbfx bfi bfc")
def bit_field(c, name):
    position = c.between(0, 31)
    c.op(name, *c.regs(1 if name == "bfc" else 2), f"#{position}", f"#{c.between(1, 32 - position)}")


@family("mul muls udiv sdiv mla mlas mls")
def multiply(c, name):
    c.op(name, *c.regs(4 if name.startswith("ml") else 3))


@family("umull umulls smull smulls")
def multiply_long(c, name):
    low = c.register()
    c.op(name, low, c.register(low), *c.regs(2))


@family("b b b b")
def branch(c, name):
    c.branch(f"{name}{c.pick('', *CONDITIONS)} ", f"mvn {c.pool[0]},{c.pool[0]}")


@family("cbz cbnz")
def branch_on_register(c, name):
    c.enter_thumb()
    c.branch(f"{name} {c.use(f'r{c.between(0, 7)}')},", f"eor {c.pool[0]},{c.pool[0]},#1")
    c.leave_thumb()


@family("nop clrex dmb dsb isb")
def without_effect(c, name):
    c.emit(name + (c.pick("", " sy", " st", " ish") if name in ("dmb", "dsb") else ""))


def size_of(name):
    return {"b": 1, "h": 2}.get(name[-1], 4)


@family("ldr ldrb ldrh ldrsb ldrsh str strb strh " * 2)
def load_or_store(c, name):
    has_wide_forms = name[3:] in ("", "b")
    base = c.register()
    if c.chance(0.5):
        limit = 4095 if has_wide_forms else 255
        offset = c.between(-limit, limit)
        text = f"#{offset}"
    else:
        index, sign = c.register(base), c.pick("", "+", "-")
        amount = c.between(0, 31) if has_wide_forms else 0
        offset = (-1 if sign == "-" else 1) * (c.initial[index] << amount)
        text = f"{sign}{index}" + (f",lsl #{amount}" if amount else "")
    form = c.pick("[{},{}]", "[{},{}]!", "[{}],{}")
    c.pin(base, c.address(size_of(name)) - (0 if form == "[{}],{}" else offset))
    c.op(name, c.register(*([] if form == "[{},{}]" else [base])), form.format(base, text))


@family("lda ldab ldah stl stlb stlh ldrex ldrexb ldrexh ldaex ldaexb ldaexh")
def ordered(c, name):
    base = c.register()
    c.pin(base, c.address(size_of(name)))
    c.op(name, c.register(), f"[{base}]")


@family("strex strexb strexh stlex stlexb stlexh")
def store_exclusive(c, name):
    base = c.register()
    c.pin(base, c.address(size_of(name)))
    before = c.pick("load", "load", "load and clear", "nothing")
    if before != "nothing":
        c.emit(f"{c.pick('ldrex', 'ldaex')}{name[5:]} {c.register(base)},[{base}]")
    if before == "load and clear":
        c.emit("clrex")
    c.may_fail = before == "load"
    status = c.register(base)
    c.emit(f"{name} {status},{c.register(status)},[{base}]")
