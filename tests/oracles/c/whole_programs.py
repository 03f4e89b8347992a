"""Random C programs as in programs.py, with what only `txcat check` takes: the heap, unions, function pointers."""

from programs import TYPES, Generator

WIDE_TYPES = ["int", "unsigned", "long", "unsigned long"]


class WholeProgramGenerator(Generator):
    def __init__(self, seed, number):
        super().__init__(seed, number, for_clang=True)

    def may_branch(self):
        return True

    def expression(self, depth):
        """`zero` is a global variable, so that not everything is folded into a constant."""
        text = super().expression(depth)
        return f"(zero + {text})" if depth <= 0 and self.chance(0.5) else text

    def mix(self, value):
        return f"last = last * 31 + (long)({value});"

    def operand(self):
        return f"({self.expression(1)})"

    def bit_functions(self):
        held, result = self.pick(*WIDE_TYPES, "short", "unsigned char"), self.fresh("r")
        first, second = self.operand(), self.operand()
        overflow = f"__builtin_{self.pick('add', 'sub', 'mul')}_overflow(({held}){first}, ({held}){second}, &{result})"
        counts = [f"__builtin_{name}((unsigned){first} | 256)" for name in ["popcount", "clz", "ctz", "bswap32"]]
        counts += [f"__builtin_{name}((unsigned long){first} | 256)" for name in ["clzl", "ctzl", "bswap64"]]
        counts += [f"__builtin_rotate{way}32({first}, {second})" for way in ["left", "right"]]
        return f"{held} {result}; {self.mix(overflow)} {self.mix(result)} {self.mix(self.pick(*counts))}"

    def union(self):
        name, part = self.fresh("u"), self.pick("b[1]", "b[6]", "h[1]", "w[1]", "w[0]")
        return (f"union {{ long all; unsigned char b[8]; short h[4]; int w[2]; }} {name}; "
                f"{name}.all = {self.operand()}; {name}.{part} = {self.operand()}; "
                f"{self.mix(name + '.all')} {self.mix(name + '.' + self.pick('h[0]', 'h[3]', 'b[5]', 'w[0]'))}")

    def bit_fields(self):
        name, widths = self.fresh("b"), [self.random.randint(1, 15) for _ in range(3)]
        fields = " ".join(f"{self.pick('int', 'unsigned')} f{i} : {width};" for i, width in enumerate(widths))
        writes = " ".join(f"{name}.f{i} = {self.operand()};" for i in range(3))
        return f"struct {{ {fields} }} {name}; {writes} " + " ".join(self.mix(f"{name}.f{i}") for i in range(3))

    def function_pointers(self):
        held, table, names = self.pick(*TYPES), self.fresh("table"), [self.fresh("f") for _ in range(2)]
        for name in names:
            self.program.top_level.append(f"static {held} {name}({held} a) {{ return a * 3 + {self.literal()}; }}")
        self.program.top_level.append(f"{self.pick('', 'static ')}{held} (*{table}[])({held}) = "
                                      f"{{{names[0]}, {names[1]}}};")
        return self.mix(f"{table}[{self.operand()} & 1]({self.operand()})")

    def recursion(self):
        name = self.fresh("r")
        again = self.pick(f"{name}(n - 1, a + n) * 3", f"{name}(n - 1, a) - {name}(n - 2, a ^ 5)")
        self.program.top_level.append(f"static long {name}(int n, long a) {{ return n <= 0 ? a : {again}; }}")
        return self.mix(f"{name}({self.random.randrange(5)}, {self.operand()})")

    def heap(self):
        tag, name, count = self.fresh("n"), self.fresh("h"), self.pick("3", "(3 + zero)")
        self.program.top_level.append(
            f"typedef struct {{ {self.pick(*TYPES)} a; {self.pick(*TYPES)} b; {self.pick(*TYPES)} c; }} {tag};")
        shift = self.pick(f"{name} + 1, {name}", f"{name}, {name} + 1")
        return (f"{tag} *{name} = malloc(4 * sizeof *{name}); memset({name}, {self.pick(0, 1)}, 4 * sizeof *{name}); "
                f"{name}[1].b = {self.operand()}; {name}[2] = {name}[1]; {name}[2].c = {self.operand()}; "
                f"memmove({shift}, {count} * sizeof *{name}); " +
                " ".join(self.mix(f"{name}[{i}].{field}") for i in range(4) for field in "bc") + f" free({name});")

    def updates(self):
        held, name = self.pick(*WIDE_TYPES, "signed char", "unsigned short"), self.fresh("a")
        self.program.top_level.append(f"{self.pick('', '_Thread_local ')}{held} {name} = {self.literal()};")
        fetch = f"__atomic_{self.pick('fetch_nand', 'fetch_max', 'fetch_min', 'nand_fetch', 'sub_fetch')}"
        return (f"{self.mix(f'{fetch}(&{name}, {self.operand()}, __ATOMIC_RELAXED)')} "
                f"{{ {held} old = {self.literal()}; "
                f"while (!__atomic_compare_exchange_n(&{name}, &old, old * 5 + 1, 1, 0, 0)) {{}} }} {self.mix(name)}")

    def pointers(self):
        """The loop swaps two values, and may write through a pointer to either."""
        first, second, pointer, counter = (self.fresh(stem) for stem in "xypi")
        target = self.pick(f"&{first}", f"{self.operand()} & 1 ? &{first} : &{second}")
        return (f"long {first} = {self.operand()}, {second} = {self.operand()}, *{pointer} = {target}; "
                f"for (int {counter} = zero; {counter} < 3; {counter}++) "
                f"{{ long kept = {first}; {first} = {second}; *{pointer} += {counter}; {second} = kept; }} "
                f"{self.mix(first)} {self.mix(second)}")

    def generate(self):
        program = super().generate()
        extras = [self.bit_functions, self.union, self.bit_fields, self.function_pointers, self.recursion, self.heap,
                  self.updates, self.pointers, lambda: self.statement(3)]
        program.body += [extra() for extra in self.random.sample(extras, 3)]
        return program
