"""Random small ARMv8 programs, their text, and what rewrites make of them.

A program is a tuple of threads, and a thread is a tuple of statements. Dependencies are false ones: they go through
an EOR, or through the condition of a CSEL, and add zero.
"""
from typing import NamedTuple

READS = {"R": "LDR", "R.acq": "LDAR", "R.acqpc": "LDAPR"}
WRITES = {"W": "STR", "W.rel": "STLR"}
SWAPS = {"rmw(R.amo; W.amo)": "SWP", "rmw(R.amo.acq; W.amo)": "SWPA", "rmw(R.amo; W.amo.rel)": "SWPL",
         "rmw(R.amo.acq; W.amo.rel)": "SWPAL"}
FENCES = {"dmb.sy": "DMB SY", "dmb.ld": "DMB LD", "dmb.st": "DMB ST", "dmb.ish": "DMB ISH", "isb": "ISB"}
FAMILIES = [READS, WRITES, SWAPS, FENCES]
BASES = {"x": "X10", "y": "X11"}
SORTS = ["addr", "data", "ctrl", "pick-addr", "pick-data", "pick-ctrl"]


class Statement(NamedTuple):
    kind: str  # As a rewrite spells it; or branch; or = for an assignment to a register
    location: str = ""
    register: str = ""  # The one that it sets.
    value: str = ""  # A number, or for an assignment perhaps a register.
    needs: tuple = ()  # Pairs of a sort of dependency and a register. A branch has one.


def is_event(statement):
    return statement.kind not in ("branch", "=")


def size_of(program):
    return sum(is_event(each) + (each.kind in SWAPS) for thread in program for each in thread)


def random_event(rng, location, register):
    family = rng.choices(FAMILIES, [8, 8, 1.5, 2])[0]
    kind = rng.choice(list(family))
    if family is FENCES:
        return Statement(kind)
    return Statement(kind, location, "" if family is WRITES else register, "" if family is READS else rng.choice("12"))


def with_dependency(rng, thread):
    pairs = [(read, at) for at in range(len(thread)) for read in range(at) if thread[read].register]
    if not pairs:
        return thread
    read, at = rng.choice(pairs)
    sort = rng.choice(SORTS)
    need = sort, thread[read].register
    if sort.endswith("ctrl"):
        return thread[:at] + (Statement("branch", needs=(need,)),) + thread[at:]
    if not (thread[at].location if sort.endswith("addr") else thread[at].value):
        return thread
    return thread[:at] + (thread[at]._replace(needs=thread[at].needs + (need,)),) + thread[at + 1:]


def random_program(rng, events, _transactions):
    while True:
        count = rng.randint(4, events)
        cuts = [0, rng.randint(2, count - 2), count]
        program = []
        for start, end in zip(cuts, cuts[1:]):
            thread = ()
            place = len(program)
            for number in range(start, end):
                thread += (random_event(rng, "xy"[place % 2], f"W{number}"),)
                place += bool(thread[-1].location) and rng.random() < 0.8
            while rng.random() < 0.6:
                thread = with_dependency(rng, thread)
            program.append(thread)
        if size_of(program) <= events:
            return tuple(program)


def mutant_of(rng, program, _transactions):
    """The program with one small change, which may make it larger."""
    index = rng.randrange(len(program))
    thread = program[index]
    at = rng.randrange(len(thread))
    old = thread[at]
    unused = min({f"W{n}" for n in range(10)} - {each.register for other in program for each in other})
    choice = rng.random()
    if choice < 0.3:
        thread = with_dependency(rng, thread)
    elif choice < 0.45:
        thread = thread[:at] + ((old._replace(needs=()),) if is_event(old) else ()) + thread[at + 1:]
    elif choice < 0.75 or not is_event(old):
        at += rng.randrange(2)
        thread = thread[:at] + (random_event(rng, old.location or rng.choice("xy"), unused),) + thread[at:]
        thread = with_dependency(rng, thread)
    else:
        family = next(each for each in FAMILIES if old.kind in each)
        thread = thread[:at] + (old._replace(kind=rng.choice(list(family))),) + thread[at + 1:]
    return program[:index] + (thread,) + program[index + 1:]


def sum_into(register, start, statement, use):
    """Sets the register to `start`, plus a zero for each dependency of this use."""
    code = [f"MOV {register},{start if start[0] == 'W' else '#' + start}"]
    for sort, source in statement.needs:
        if sort == use:
            code += [f"EOR W20,{source},{source}", f"ADD {register},{register},W20"]
        elif sort == "pick-" + use:
            code += [f"CMP {source},#1", "CSEL W20,W24,W25,EQ", f"ADD {register},{register},W20"]
    return code


def code_of(statement, label):
    kind, location, register, value, _ = statement
    if kind in FENCES:
        return [FENCES[kind]]
    if kind == "branch":
        return sum_into("W21", "0", statement, "ctrl") + [f"CBNZ W21,{label}", f"{label}:"]
    if kind == "=":
        return sum_into(register, value, statement, "data")
    code = sum_into("W21", "0", statement, "addr") + [f"ADD X22,{BASES[location]},W21,SXTW"]
    if kind in READS:
        return code + [f"{READS[kind]} {register},[X22]"]
    access = f"{WRITES[kind]} W23,[X22]" if kind in WRITES else f"{SWAPS[kind]} W23,{register},[X22]"
    return code + sum_into("W23", value, statement, "data") + [access]


def text_of(program, name):
    """A litmus test that shows every register and location."""
    columns = [[f"P{index}"] + [line for at, each in enumerate(thread) for line in code_of(each, f"L{index}x{at}")]
               for index, thread in enumerate(program)]
    rows = [" | ".join(column[row] if row < len(column) else "" for column in columns) + " ;"
            for row in range(max(map(len, columns)))]
    bases = " ".join(f"{index}:{base}={location};" for index in range(len(program)) for location, base in BASES.items())
    shown = list(BASES) + [f"{index}:X{each.register[1:]}" for index, thread in enumerate(program)
                           for each in thread if each.register]
    lines = [f"AArch64 {name}", f"{{ {bases} }}", *rows]
    return "\n".join(lines + [f"locations [{'; '.join(shown)};]", "exists (true)", ""])


def name_of(statement, location="x"):
    return f"{statement.kind} {location}" if statement.location else statement.kind


def swapped(a, b):
    if (not a.location or a.location != b.location) and all(source != a.register for _, source in b.needs):
        first, second = name_of(a), name_of(b, "y")
        yield f"{first}; {second} => {second}; {first}", (b, a)


def merged(a, b):
    if not a.location or a.location != b.location:
        return
    if b.kind in READS:
        data = tuple(need for need in a.needs if need[0].endswith("data"))
        forwarded = Statement("=", register=b.register, value=a.value or a.register, needs=data)
        yield f"{name_of(a)}; {name_of(b)} => {name_of(a)}", (a, forwarded)
    elif a.kind in WRITES and b.kind in WRITES:
        yield f"{name_of(a)}; {name_of(b)} => {name_of(b)}", (b,)


def replaced(a):
    if a.kind in FENCES:
        yield f"{a.kind} => nothing", ()
    for family in FAMILIES:
        for kind in family if a.kind in family else ():
            if kind != a.kind:
                yield f"{name_of(a)} => {name_of(a._replace(kind=kind))}", (a._replace(kind=kind),)


def transformations_of(program):
    """Each as its rewrite, and the program that results."""
    for index, thread in enumerate(program):
        for at, a in enumerate(thread):
            changes = [(1, *each) for each in replaced(a)]
            if at + 1 < len(thread) and is_event(a) and is_event(thread[at + 1]):
                changes += [(2, *each) for each in [*swapped(a, thread[at + 1]), *merged(a, thread[at + 1])]]
            for length, rewrite, middle in changes:
                yield rewrite, program[:index] + (thread[:at] + middle + thread[at + length:],) + program[index + 1:]
    yield "P || Q => P; Q", (program[0] + program[1],)


def limits_of(program):
    """Lines of a mapping that keep its search to the sorts of dependency that this program has."""
    statements = [each for thread in program for each in thread]
    lacking = [sort for sort in SORTS if all(sort != need[0] for each in statements for need in each.needs)]
    limits = f"assume {{ empty {' | '.join(lacking)} }}\n" if lacking else ""
    return limits + ("" if any(each.kind in SWAPS for each in statements) else "without rmw\n")
