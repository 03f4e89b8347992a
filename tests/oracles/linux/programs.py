"""Seeded random tests in the style of the Linux kernel's. Their threads form a ring, so that models have a say."""

import random
from dataclasses import dataclass, field

SUFFIXES = ["", "_relaxed", "_acquire", "_release"]
FENCES = ["smp_mb", "smp_mb", "smp_rmb", "smp_wmb", "barrier", "synchronize_rcu", "smp_mb__before_atomic",
          "smp_mb__after_atomic", "smp_mb__after_spinlock", "smp_mb__after_unlock_lock",
          "smp_mb__after_srcu_read_unlock"]
HEADER = "C {name}\n{{}}\n"


@dataclass
class Thread:
    chance: random.Random
    number: int
    lines: list[str] = field(default_factory=list)
    registers: list[str] = field(default_factory=list)
    events: int = 0
    writes: int = 0

    def depend(self, operand: str) -> str:
        if not self.registers or self.chance.random() > 0.3:
            return operand
        register = self.chance.choice(self.registers)
        return f"{operand} + ({register} ^ {register})"

    def add(self, text: str, events: int, has_result: bool = False) -> None:
        guards = list(self.registers)
        if has_result:
            self.registers.append(f"r{len(self.registers)}")
            text = f"{self.registers[-1]} = {text}"
        if guards and self.chance.random() < 0.25:
            text = f"if ({self.chance.choice(guards)} {self.chance.choice(['!=', '!=', '=='])} 0) {text}"
        self.lines.append(text + ";")
        self.events += events

    def access(self, location: str) -> None:
        self.writes += 1
        pointer = self.depend(location)
        value = self.depend(str(self.number * 4 + self.writes))
        suffix = self.chance.choice(SUFFIXES)
        forms = [(6, f"READ_ONCE(*({pointer}))", 1, True),
                 (2, f"smp_load_acquire({pointer})", 1, True),
                 (2, f"*({pointer})", 1, True),
                 (6, f"WRITE_ONCE(*({pointer}), {value})", 1, False),
                 (3, f"smp_store_release({pointer}, {value})", 1, False),
                 (2, f"*({pointer}) = {value}", 1, False),
                 (1, f"xchg{suffix}({pointer}, {value})", 2, True),
                 (1, f"cmpxchg{suffix}({pointer}, {self.depend('0')}, {value})", 2, True),
                 (1, f"cmpxchg{suffix}({pointer}, {self.depend('99')}, {value})", 1, True),
                 (1, f"atomic_fetch_add{suffix}({value}, {pointer})", 2, True),
                 (1, f"atomic_add_return{suffix}({value}, {pointer})", 2, True),
                 (1, f"atomic_add_unless({pointer}, {value}, {self.depend(self.chance.choice('01'))})", 2, True),
                 (1, f"smp_store_mb(*({pointer}), {value})", 2, False),
                 (1, f"atomic_add({value}, {pointer})", 2, False)]
        _, text, events, has_result = self.chance.choices(forms, [form[0] for form in forms])[0]
        self.add(text, events, has_result)

    def bracket(self, opener: str, closer: str, events: int) -> None:
        """Puts some of the lines so far between the two. A lock is not always released."""
        start = self.chance.randint(0, len(self.lines))
        if events == 1 or self.chance.random() < 0.7:
            self.lines.insert(self.chance.randint(start, len(self.lines)), closer)
            self.events += 1
        self.lines.insert(start, opener)
        self.events += events

    def text(self) -> str:
        body = [f"int {register} = 0;" for register in self.registers] + self.lines
        return f"P{self.number}(int *x, int *y, int *z, spinlock_t *l) {{\n  " + "\n  ".join(body) + "\n}\n"


def random_thread(chance: random.Random, number: int, locations: list[str]) -> Thread:
    thread = Thread(chance, number)
    for index, location in enumerate(locations):
        if index > 0 and chance.random() < 0.45:
            thread.add(chance.choice(FENCES) + "()", 1)
        thread.access(location)
    if chance.random() < 0.15:
        thread.bracket("rcu_read_lock();", "rcu_read_unlock();", 1)
    if chance.random() < 0.15:
        thread.bracket("spin_lock(l);", "spin_unlock(l);", 2)
    return thread


def random_test(chance: random.Random, name: str, most_events: int) -> tuple[str, int]:
    """The text, and the number of events on its longest path."""
    shapes = [["xy", "yx"]] * 5 + [["xx"], ["x", "x"], ["x", "xx"], ["xx", "xx"], ["xyy", "yx"], ["xzy", "yx"],
                                   ["x", "xy", "yx"], ["xy", "yz", "zx"], ["", ""]]
    while True:
        threads = [random_thread(chance, number, list(each)) for number, each in enumerate(chance.choice(shapes))]
        events = sum(thread.events for thread in threads)
        if 0 < events <= most_events:
            break
    observed = [f"{thread.number}:{register};" for thread in threads for register in thread.registers]
    body = "".join(thread.text() for thread in threads)
    return f"{HEADER.format(name=name)}{body}locations [{' '.join(observed)} x; y;]\nexists (z=0)\n", events
