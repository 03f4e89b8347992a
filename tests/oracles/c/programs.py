"""Random C programs with no undefined behaviour under -fwrapv. The same text goes to a compiler and to txcat."""

import random
from dataclasses import dataclass, field

TYPES = ["char", "signed char", "unsigned char", "short", "unsigned short", "int", "unsigned", "long",
         "unsigned long", "long long", "unsigned long long int", "_Bool", "bool", "int8_t", "uint8_t", "int16_t",
         "uint16_t", "int32_t", "uint32_t", "int64_t", "uint64_t", "size_t", "intptr_t", "int_fast16_t"]
EDGES = [0, 1, 2, 3, 7, 31, 32, 63, 127, 128, 255, 256, 32767, 32768, 65535, 65536, 2**31 - 1, 2**31, 2**32 - 1, 2**32,
         2**63 - 1]
LIMITS = ["INT_MAX", "INT_MIN", "UINT_MAX", "LONG_MIN", "ULONG_MAX", "UCHAR_MAX", "SHRT_MIN", "UINT32_MAX", "INT8_MIN",
          "SIZE_MAX", "CHAR_MIN", "USHRT_MAX", "true", "'a'", r"'\xff'", r"'\n'", r"'\0'"]
OPERATORS = ["+", "-", "*", "&", "|", "^", "==", "!=", "<", ">", "<=", ">="]


@dataclass
class Program:
    """Every name of the top level ends in the case's number, so that many programs fit in one file."""
    top_level: list = field(default_factory=list)
    parameters: list = field(default_factory=list)  # Each is (type, name, initial value).
    body: list = field(default_factory=list)
    observed: list = field(default_factory=list)  # Each is (name in the test's states, C expression).
    has_one_outcome: bool = True


class Generator:
    def __init__(self, seed, number, for_clang=False):
        self.for_clang = for_clang
        self.random = random.Random(f"{seed}/{number}")
        self.number = number
        self.program = Program()
        self.objects = []  # Scalars that may be read and assigned.
        self.atomics = []  # Each is (pointer, type).
        self.callables = []  # Pure functions and macros of two arguments.
        self.names = 0
        self.branches = 5  # Each may double the paths that txcat follows.

    def pick(self, *options):
        return self.random.choice(options)

    def chance(self, probability):
        return self.random.random() < probability

    def may_branch(self):
        self.branches -= 1
        return self.branches >= 0

    def fresh(self, stem):
        self.names += 1
        return f"{stem}{self.names}_{self.number}"

    def literal(self):
        if self.chance(0.1):
            return self.pick(*LIMITS)
        value = self.pick(*EDGES) if self.chance(0.7) else self.random.getrandbits(self.pick(4, 16, 32, 63))
        text = self.pick(f"{value}", f"{value}", f"{value:#x}", f"0{value:o}")
        return text + self.pick("", "", "", "u", "L", "UL", "ll", "ULL")

    def divisor(self, depth):
        # Never 0, and never -1, by which the smallest integer cannot be divided.
        form = self.pick("((({}) & 63) + 1)", "(-2 - (int)(({}) & 63))")
        return f"({self.pick(*TYPES)})" + form.format(self.expression(depth))

    def expression(self, depth):
        """Has no side effects. Brackets are often left out, so that precedence is tested."""
        if depth <= 0 or self.chance(0.1):
            return self.pick(*self.objects) if self.objects and self.chance(0.65) else self.literal()

        def operand():
            text = self.expression(depth - 1)
            return f"({text})" if self.chance(0.6) else text

        kind = self.random.randrange(20)
        if kind < 2:
            return f"{self.pick('-', '~', '!', '+')} {operand()}"
        if kind < 5:
            return f"({self.pick(*TYPES)}) {operand()}"
        if kind < 7 and self.may_branch():
            count = f"(({self.expression(depth - 1)}) & 31)"
            return f"(({self.expression(depth - 1)}) {self.pick('<<', '>>')} {count})"
        if kind < 9 and self.may_branch():
            return f"({operand()} {self.pick('/', '%')} {self.divisor(depth - 1)})"
        if kind == 9 and self.may_branch():
            return f"{operand()} {self.pick('&&', '||')} {operand()}"
        if kind == 10 and self.may_branch():
            return f"{operand()} ? {operand()} : {operand()}"
        if kind == 11:
            return f"sizeof({self.pick(self.pick(*TYPES), self.expression(depth - 1))})"
        if kind == 12 and self.callables:
            return f"{self.pick(*self.callables)}({self.expression(depth - 1)}, {self.expression(depth - 1)})"
        return f"{operand()} {self.pick(*OPERATORS)} {operand()}"

    def assignment(self, is_used=False):
        # Clang 14 refuses to use the value of an assignment to an atomic.
        avoided = [pointer[1:] if pointer[0] == "&" else f"*{pointer}" for pointer, _ in self.atomics]
        target = self.pick(*[each for each in self.objects if not (is_used and self.for_clang and each in avoided)])
        kind = self.random.randrange(10)
        if kind == 0:
            return self.pick(f"({target})++", f"--{target}", f"++{target}", f"({target})--")
        if kind == 1:
            return f"{target} {self.pick('<<=', '>>=')} {self.random.randrange(32)}"
        if kind == 2 and self.may_branch():
            return f"{target} {self.pick('/=', '%=')} {self.divisor(1)}"
        return f"{target} {self.pick('=', '=', '+=', '-=', '*=', '&=', '|=', '^=')} {self.expression(2)}"

    def atomic_statement(self):
        pointer, held = self.pick(*self.atomics)
        value = self.expression(1)
        if self.chance(0.3) and self.may_branch():
            call = f"atomic_compare_exchange_strong({pointer}, &e, {value})"
            return f"{{ {held} e = {self.pick(f'*{pointer}', self.literal())}; last = {call}; last += 2 * e; }}"
        fetches = [] if "ool" in held else ["fetch_add", "fetch_sub", "fetch_or", "fetch_and", "fetch_xor"]
        name = self.pick("exchange", *fetches)
        return self.pick(f"last = atomic_{name}({pointer}, {value});",
                         f"last = atomic_{name}_explicit({pointer}, {value}, memory_order_acq_rel);",
                         f"atomic_store_explicit({pointer}, {value}, memory_order_release);",
                         f"last = atomic_load({pointer});")

    def block(self, depth, in_loop):
        outer = list(self.objects)
        lines = []
        if self.chance(0.4):
            # It may hide a variable. Its own initialiser would see the new one, so that is a literal.
            name = self.pick("v0", "v1", self.fresh("inner"))
            lines.append(f"{self.pick(*TYPES)} {name} = {self.literal()};")
            self.objects.append(name)
        lines += [self.statement(depth - 1, in_loop) for _ in range(self.random.randint(1, 2))]
        self.objects = outer
        return "{ " + " ".join(lines) + " }"

    def loop(self, depth):
        saved, self.branches = self.branches, min(self.branches, 1)
        counter, bound = self.fresh("i"), self.random.randrange(4)
        body = self.block(depth, True)
        self.branches = saved - 3
        return self.pick(f"for (int {counter} = 0; {counter} < {bound}; {counter}++) {body}",
                         f"{{ int {counter} = {bound}; while ({counter}-- > 0) {body} }}",
                         f"{{ int {counter} = 0; do {body} while (++{counter} < {bound}); }}")

    def switch(self, depth, in_loop):
        labels = [f"case {value}:" for value in self.random.sample(range(4), 2)] + ["default:"]
        self.random.shuffle(labels)
        arms = [f"{label} {self.statement(depth - 1, in_loop)} {self.pick('break;', 'break;', '')}"
                for label in labels[:self.random.randint(2, 3)]]
        return f"switch (({self.expression(1)}) & 3) {{ {' '.join(arms)} }}"

    def statement(self, depth, in_loop=False):
        kind = self.random.randrange(14) if depth > 0 else self.random.randrange(7)
        if kind == 0:
            return f"last = {self.assignment(True)};"
        if kind == 1 and self.atomics:
            return self.atomic_statement()
        if kind == 2 and in_loop and self.may_branch():
            return f"if ({self.expression(1)}) {self.pick('break', 'continue')};"
        if kind == 3:
            return f"{self.assignment()}, {self.assignment()};"
        if kind == 7 and self.may_branch():
            otherwise = f" else {self.block(depth, in_loop)}" if self.chance(0.5) else ""
            return f"if ({self.expression(2)}) {self.block(depth, in_loop)}{otherwise}"
        if kind == 8 and not in_loop:
            return self.loop(depth)
        if kind == 9 and self.may_branch() and self.may_branch():
            return self.switch(depth, in_loop)
        if kind == 10:
            return self.block(depth, in_loop)
        if kind == 11 and self.may_branch():
            return f"({self.expression(1)}) {self.pick('&&', '||')} ({self.assignment(True)});"
        if kind == 12 and self.may_branch():
            label = self.fresh("skip")
            return f"{{ if ({self.expression(1)}) goto {label}; {self.assignment()}; {label}: ; }}"
        return f"{self.assignment()};"

    def observe(self, expression, name=None):
        self.objects.append(expression)
        self.program.observed.append((name or f"0:{expression}", expression))

    def add_parameter(self):
        name, held = self.fresh("x"), self.pick(*[each for each in TYPES if "ool" not in each])
        is_atomic = self.chance(0.5)
        value = self.pick(0, 1, 100, 127) if "u" in held or "size" in held else self.pick(0, 1, -1, -128, 127)
        self.program.parameters.append((f"_Atomic({held})" if is_atomic else held, name, value))
        self.observe(f"*{name}", name)
        if is_atomic:
            self.atomics.append((name, held))

    def add_global(self):
        # Clang 14's arithmetic on an atomic bool can loop for ever.
        types = [each for each in TYPES if not (self.for_clang and "ool" in each)]
        name, held = self.fresh("g"), self.pick(*types)
        self.program.top_level.append(f"_Atomic {held} {name} = {self.literal()};")
        self.observe(name, name)
        self.atomics.append((f"&{name}", held))

    def add_callable(self):
        name = self.fresh("f")
        outer, self.objects = (self.objects, self.branches), ["a", "b"]
        self.branches = 0
        if self.chance(0.4):
            self.program.top_level.append(f"#define {name}(a, b) a {self.pick(*OPERATORS)} (b)")
        else:
            self.program.top_level.append(
                f"static {self.pick(*TYPES)} {name}({self.pick(*TYPES)} a, {self.pick(*TYPES)} b) "
                f"{{ {self.assignment()}; return {self.expression(2)}; }}")
        self.objects, self.branches = outer
        self.callables.append(name)

    def add_array(self):
        name, held = self.fresh("t"), self.pick(*TYPES)
        values = self.pick("{}, {}", "[2] = {}, [0] = {}", "{}, [2] = {}").format(self.literal(), self.literal())
        self.program.body.append(f"{held} {name}[3] = {{{values}}}; {held} *{name}p = {name} + 1;")
        if self.may_branch() and self.may_branch():
            self.program.body.append(f"{name}p[({self.expression(1)}) & 1] += {self.expression(1)};")
        for index in range(3):
            self.observe(f"{name}[{index}]")
        self.objects += [f"{name}p[-1]", f"*({name} + 2)"]

    def add_struct(self):
        tag, name, is_shared = self.fresh("s"), self.fresh("p"), self.chance(0.5)
        self.program.top_level += [
            f"typedef struct {{ {self.pick(*TYPES)} a; {self.pick(*TYPES)} b[2]; {self.pick(*TYPES)} c; }} {tag};",
            f"{tag} {tag}_step({tag} from, {tag} *to) "
            f"{{ if (sizeof from > 16) return from; to->a = from.c; from.b[1]++; return from; }}"]
        values = self.pick("{}, {{{}}}, {}", "{}, {}, {}", ".c = {}, .a = {}, {{{}}}")
        declaration = f"{tag} {name} = {{{values.format(self.literal(), self.literal(), self.literal())}}};"
        (self.program.top_level if is_shared else self.program.body).append(declaration)
        self.program.body.append(f"{tag} {name}copy = {tag}_step({name}, &{name}); last = sizeof({tag});")
        for member in ["a", "b[0]", "b[1]", "c"]:
            self.observe(f"{name}.{member}", f"{name}.{member}" if is_shared else None)
        self.observe(f"{name}copy.b[1]")

    def add_rival_calls(self):
        """The compiler's order of the calls must be among txcat's."""
        name = self.fresh("next")
        self.program.top_level.append(f"int {name}(int *n, int by) {{ return *n = *n * 3 + by; }}")
        first, second = self.pick("-", "*", "^"), self.pick("-", "<")
        self.program.body.append(f"{{ int n = 1; last = {name}(&n, {name}(&n, 1)) {first} n {second} {name}(&n, 2); }}")
        self.program.has_one_outcome = False

    def generate(self):
        program = self.program
        program.body.append("long last = 0;")
        program.observed.append(("0:last", "last"))
        for add, probability in [(self.add_parameter, 0.7), (self.add_parameter, 0.2), (self.add_global, 0.2),
                                 (self.add_callable, 0.3)]:
            if self.chance(probability):
                add()
        for name in ["v0", "v1"]:
            program.body.append(f"{self.pick(*TYPES)} {name} = {self.expression(1)};")
            self.observe(name)
        if self.chance(0.5):
            program.body.append(f"last = {self.expression(4)};")
            return program
        for add in [self.add_array, self.add_struct]:
            if self.chance(0.2):
                add()
        program.body += [self.statement(2) for _ in range(self.random.randint(1, 3))]
        if self.chance(0.05):
            self.add_rival_calls()
        return program
