"""Random small C programs, their text, and what rewrites make of them.

A program is a tuple of threads, and a thread is a tuple of statements. An `if` and a transaction each have one
statement that opens them and one that closes them, so a transformation only has to look at neighbours.
"""
from typing import NamedTuple

MODES = {
    "R": ["na", "rlx", "acq", "sc"],
    "W": ["na", "rlx", "rel", "sc"],
    "U": ["rlx", "acq", "rel", "acq_rel", "sc"],
    "F": ["acq", "rel", "acq_rel", "sc"],
}
ORDERS = {"rlx": "relaxed", "acq": "acquire", "rel": "release", "acq_rel": "acq_rel", "sc": "seq_cst"}
HALVES = {"rlx": "R.rlx; W.rlx", "acq": "R.acq; W.rlx", "rel": "R.rlx; W.rel", "acq_rel": "R.acq; W.rel",
          "sc": "R.sc; W.sc"}
LOCATIONS = "xy"


class Statement(NamedTuple):
    letter: str  # R, W, U, F, begin, commit, if, fi, or = for an assignment to a register
    mode: str = ""
    location: str = ""
    register: str = ""  # The one that it sets; for an `if`, the one that it tests.
    value: str = ""  # A number or a register.
    operation: str = "exchange"  # Of an RMW: exchange, fetch_add or compare.


def size_of(program):
    return sum({"R": 1, "W": 1, "F": 1, "U": 2}.get(each.letter, 0) for thread in program for each in thread)


def random_event(rng, location, register, registers):
    letter = rng.choices("RWUF", [8, 8, 2, 3])[0]
    mode = rng.choice(MODES[letter] + ["sc"] + ([] if letter == "F" else ["rlx"]))
    if letter == "F":
        return Statement(letter, mode)
    value = rng.choice(registers) if registers and rng.random() < 0.1 else rng.choice("112")
    return Statement(letter, mode, location, "" if letter == "W" else register, "" if letter == "R" else value,
                     rng.choice(["exchange", "exchange", "fetch_add", "compare"]))


def enclose(rng, statements, start, opening, closing):
    """Puts a block round some statements from `start` on, without crossing the edge of another block."""
    ends = []
    depth = 0
    for end in range(start, len(statements)):
        depth += {"if": 1, "begin": 1, "fi": -1, "commit": -1}.get(statements[end].letter, 0)
        if depth < 0:
            break
        if depth == 0:
            ends.append(end + 1)
    if not ends:
        return statements
    end = rng.choice(ends)
    return statements[:start] + (opening,) + statements[start:end] + (closing,) + statements[end:]


def with_branch(rng, thread):
    reads = [at for at, each in enumerate(thread[:-1]) if each.letter in ("R", "U")]
    if not reads:
        return thread
    read = rng.choice(reads)
    test = Statement("if", register=thread[read].register, value=rng.choice("1112"))
    return enclose(rng, thread, rng.randrange(read + 1, len(thread)), test, Statement("fi"))


def with_transaction(rng, thread):
    longer = enclose(rng, thread, rng.randrange(len(thread)), Statement("begin"), Statement("commit"))
    ends = "".join(each.letter[0] for each in longer if each.letter in ("begin", "commit"))
    return thread if "bb" in ends else longer


def random_program(rng, events, transactions):
    while True:
        count = rng.randint(3, events)
        cuts = [0] + sorted(rng.sample(range(1, count), rng.choice([1, 1, 1, 2]))) + [count]
        program = []
        for start, end in zip(cuts, cuts[1:]):
            thread = ()
            place = len(program)
            for number in range(start, end):
                registers = [each.register for each in thread if each.register]
                thread += (random_event(rng, LOCATIONS[place % 2], f"r{number}", registers),)
                place += thread[-1].letter != "F" and rng.random() < 0.65
            while rng.random() < 0.35:
                thread = with_branch(rng, thread)
            while transactions and rng.random() < 0.45:
                thread = with_transaction(rng, thread)
            program.append(thread)
        if size_of(program) <= events:
            return tuple(program)


def mutant_of(rng, program, transactions):
    """The program with one small change, which may make it larger."""
    index = rng.randrange(len(program))
    thread = program[index]
    at = rng.randrange(len(thread))
    old = thread[at]
    unused = sorted({f"r{n}" for n in range(20)} - {each.register for other in program for each in other})[0]
    fresh = random_event(rng, old.location or rng.choice(LOCATIONS), old.register or unused, [])
    choice = rng.random()
    if choice < 0.1:
        thread = with_branch(rng, thread)
    elif choice < 0.2 and transactions:
        thread = with_transaction(rng, thread)
    elif choice < 0.45 or old.letter not in MODES:
        thread = thread[:at] + (random_event(rng, rng.choice(LOCATIONS), unused, []),) + thread[at:]
    elif choice < 0.6 and (fresh.register or not old.register):
        thread = thread[:at] + (fresh,) + thread[at + 1:]
    else:
        thread = thread[:at] + (old._replace(mode=rng.choice(MODES[old.letter])),) + thread[at + 1:]
    return program[:index] + (thread,) + program[index + 1:]


def code_of(statement):
    letter, mode, location, register, value, operation = statement
    order = "memory_order_" + ORDERS.get(mode, "")
    if letter == "R":
        return f"{register} = " + (f"*{location};" if mode == "na" else f"atomic_load_explicit({location}, {order});")
    if letter == "W":
        return f"*{location} = {value};" if mode == "na" else f"atomic_store_explicit({location}, {value}, {order});"
    if letter == "U" and operation == "compare":
        return (f"int e{register} = 0; {register} = atomic_compare_exchange_strong_explicit({location}, &e{register}, "
                f"{value}, {order}, memory_order_relaxed);")
    return {
        "U": f"{register} = atomic_{operation}_explicit({location}, {value}, {order});",
        "F": f"atomic_thread_fence({order});",
        "=": f"{register} = {value};",
        "if": f"if ({register} == {value}) {{",
        "begin": "synchronized {",
    }.get(letter, "}")


def text_of(program, name):
    """A litmus test that shows every register and location."""
    lines = [f"C {name}", "{ x=0; y=0; }"]
    shown = list(LOCATIONS)
    for index, thread in enumerate(program):
        registers = sorted({each.register for each in thread if each.register})
        shown += [f"{index}:{register}" for register in registers]
        lines += [f"P{index}(int* x, int* y) {{"] + [f"  int {register} = 7;" for register in registers]
        lines += ["  " + code_of(each) for each in thread] + ["}"]
    return "\n".join(lines + [f"locations [{'; '.join(shown)};]", "exists (true)", ""])


def name_of(statement, location="x"):
    """As a rewrite spells it."""
    if statement.letter not in MODES:
        return statement.letter
    kind = f"rmw({HALVES[statement.mode]})" if statement.letter == "U" else f"{statement.letter}.{statement.mode}"
    return kind if statement.letter == "F" else f"{kind} {location}"


def is_event(statement):
    # A compare-exchange that fails is a read, of another mode than the rewrite names.
    return statement.letter in MODES and (statement.letter, statement.operation) != ("U", "compare")


def swapped(a, b):
    if is_event(a) and is_event(b):
        if (not a.location or a.location != b.location) and (not a.register or a.register != b.value):
            first, second = name_of(a), name_of(b, "y")
            yield f"{first}; {second} => {second}; {first}", (b, a)
    elif all(is_event(each) or each.letter in ("begin", "commit") for each in (a, b)) and is_event(a) != is_event(b):
        yield f"{name_of(a)}; {name_of(b)} => {name_of(b)}; {name_of(a)}", (b, a)


def merged(a, b):
    if not is_event(a) or not is_event(b) or a.location != b.location or (a.register and a.register == b.value):
        return
    if any(each.letter == "U" and each.operation != "exchange" for each in (a, b)):
        return
    forwarded = Statement("=", register=b.register, value=a.register if a.letter == "R" else a.value)
    replacement = {
        "RR": (a, forwarded), "WR": (a, forwarded), "UR": (a, forwarded), "WW": (b,), "FF": (a,),
        "WU": (a._replace(value=b.value), forwarded), "UU": (a._replace(value=b.value), forwarded),
    }.get(a.letter + b.letter)
    if replacement:
        yield f"{name_of(a)}; {name_of(b)} => {name_of(replacement[0])}", replacement


def transformations_of(program):
    """Each as its rewrite, and the program that results."""
    for index, thread in enumerate(program):
        for at, (a, b) in enumerate(zip(thread, thread[1:])):
            for rewrite, middle in [*swapped(a, b), *merged(a, b)]:
                changed = thread[:at] + middle + thread[at + 2:]
                yield rewrite, program[:index] + (changed,) + program[index + 1:]
        for other, later in enumerate(program):
            if other != index:
                rest = tuple(each for at, each in enumerate(program) if at not in (index, other))
                yield "P || Q => P; Q", (thread + later,) + rest


def limits_of(program):
    """Lines of a mapping that keep its search to what this program has."""
    letters = {each.letter for thread in program for each in thread}
    return "" if "U" in letters else "without rmw\n"
