"""Cases for RISCV, which runs as RV64 with the extensions M, A, Zba and Zbb."""
from cases import Case, Target, signed

SIZES = {"b": 1, "h": 2, "w": 4, "d": 8}
ABI_NAMES = ("zero ra sp gp tp t0 t1 t2 s0 s1 a0 a1 a2 a3 a4 a5 a6 a7 "
             "s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 t3 t4 t5 t6").split()

HARNESS = """
        .option norelax
_start: lla x31, records
        j cases
next:   lla a0, cells
        addi a1, a0, MEMORY_BYTES
1:      ld a2, 0(a0)
        sd a2, 0(x31)
        ld a2, RECORD_BYTES(x31)
        sd a2, 0(a0)
        addi a0, a0, 8
        addi x31, x31, 8
        bne a0, a1, 1b
        addi x31, x31, RECORD_BYTES - MEMORY_BYTES
        sc.d a2, a2, (x31) # Ends any reservation.
        ret
finish: li a0, 1
        lla a1, records
        li a2, ALL_BYTES
        li a7, 64
        ecall
        li a0, 0
        li a7, 93
        ecall
"""


class RiscVCase(Case):
    def op(self, name, *operands):
        self.emit(f"{name} {','.join(map(str, operands))}")

    def reg(self, *avoided):
        name = "x0" if self.chance(0.07) else self.register(*avoided)
        return self.pick(name, ABI_NAMES[int(name[1:])])

    def regs(self, count):
        return [self.reg() for _ in range(count)]

    def base_at(self, address):
        base = self.register()
        self.pin(base, address)
        return base


TARGET = Target(name="RISCV", bits=64, registers=[f"x{n}" for n in range(1, 31)], pointer="x31",
                tools="riscv64-linux-gnu-", assembler_options=["-march=rv64g_zba_zbb"],
                emulator=["qemu-riscv64", "-cpu", "rv64,zba=true,zbb=true"], load="ld {register},{offset}(x31)",
                store="sd {register},{offset}(x31)", call="call next", harness=HARNESS, make_case=RiscVCase,
                probe="x1,x2,x3", unchecked="ret")
family = TARGET.family


def ordered(names):
    return " ".join(f"{name}.{size}{order}" for name in names.split() for size in "wd"
                    for order in ("", ".aq", ".rl", ".aqrl"))


@family("add addw sub subw and or xor sll sllw srl srlw sra sraw slt sltu sgt sgtu mul mulw mulh mulhu mulhsu "
        "div divu divw divuw rem remu remw remuw andn orn xnor min minu max maxu sh1add sh2add sh3add " * 2)
def binary(c, name):
    c.op(name, *c.regs(3))


@family("addi addiw andi ori xori slti sltiu " * 2)
def with_constant(c, name):
    c.op(name, *c.regs(2), c.between(-2048, 2047))


@family("slli srli srai slliw srliw sraiw " * 2)
def shift_by_constant(c, name):
    c.op(name, *c.regs(2), c.between(0, 31 if name.endswith("w") else 63))


@family("mv not neg negw seqz snez sltz sgtz sext.b sext.h sext.w zext.b zext.h zext.w")
def unary(c, name):
    c.op(name, *c.regs(2))


@family("li lui")
def load_constant(c, name):
    c.op(name, c.reg(), signed(c.value(64), 64) if name == "li" else c.between(0, 0xFFFFF))


@family("la")
def load_address(c, name):
    c.address(8)
    c.op(name, c.register(), c.pick("cells", "cells+8"))


@family("j beq bne blt bge bgt ble bltu bgeu bgtu bleu beqz bnez bltz bgez bgtz blez")
def branch(c, name):
    count = 0 if name == "j" else 1 if name.endswith("z") else 2
    c.branch(f"{name} {''.join(register + ',' for register in c.regs(count))}", f"not {c.pool[0]},{c.pool[0]}")


@family("nop fence fence.i fence.tso")
def without_effect(c, name):
    c.emit(name + (c.pick("", " rw,w", " r,rw", " iorw,iorw") if name == "fence" else ""))


@family("lb lbu lh lhu lw lwu ld sb sh sw sd " * 2)
def load_or_store(c, name):
    offset = c.between(-2048, 2047)
    base = c.base_at(c.address(SIZES[name[1]]) - offset)
    operands = f"{c.reg()},{offset}({base})"
    c.emit(f"{name}{c.pick('', '', '.aq' if name[0] == 'l' else '.rl')} {operands}", f"{name} {operands}")


@family(ordered("lr amoswap amoadd amoand amoor amoxor amomin amomax amominu amomaxu"))
def atomic(c, name):
    base = c.base_at(c.address(SIZES[name.split(".")[1]]))
    c.op(name, *c.regs(1 if name.startswith("lr") else 2), f"{c.pick('', '0')}({base})")


@family(ordered("sc"))
def store_conditional(c, name):
    base = c.base_at(c.address(SIZES[name[3]]))
    c.may_fail = c.chance(0.7)
    if c.may_fail:
        c.op(f"lr.{name[3]}", c.reg(base), f"({base})")
    c.op(name, c.register(), c.reg(), f"({base})")
