"""Writes a case as a litmus test whose condition is the state that it really ended in, and asks txcat."""
import json
import subprocess


def numbers_in(memory, size, count):
    return [int.from_bytes(memory[i * size:(i + 1) * size], "little") for i in range(count)]


def array(name, size, values):
    return f"uint{size * 8}_t {name}[{len(values)}]={{{','.join(map(hex, values))}}};"


def text_of(case, state):
    target = case.target
    # Half of the cases load most of their operands, which txcat then cannot treat as constants.
    loaded = [name for name in case.initial if case.chance(0.8)] if case.chance(0.5) else []
    initial = []
    final = [f"0:{name}={value:#x}" for name, value in state.registers.items()]
    if case.cell_count:
        initial.append(array("cells", case.cell_bytes, numbers_in(case.cells, case.cell_bytes, case.cell_count)))
        cells = numbers_in(state.cells, case.cell_bytes, case.cell_count)
        final += [f"cells[{i}]={value:#x}" for i, value in enumerate(cells)]
    if case.seen_count:
        initial.append(array("seen", 1, [0] * case.seen_count))
        final += [f"seen[{i}]={state.seen[i]}" for i in range(case.seen_count)]
    if loaded:
        initial.append(array("inputs", target.bits // 8, [case.initial[name] for name in loaded]))
        if target.pointer:
            initial.append(f"0:{target.pointer}=inputs;")
    initial += [f"uint{target.bits}_t 0:{name}={0 if name in loaded else value:#x};"
                for name, value in case.initial.items()]
    load = target.litmus_load or target.load
    code = [load.format(register=name, offset=i * target.bits // 8) for i, name in enumerate(loaded)] + case.code
    return "\n".join([f"{target.name} case-{case.number}", "{", *initial, "}", "P0 ;",
                      *(line + " ;" for line in code), "forall (" + " /\\ ".join(final) + ")", ""])


def answers(txcat, options, texts, folder):
    """txcat's answer to each test, from one process."""
    names = [f"{i}.litmus" for i in range(len(texts))]
    for name, text in zip(names, texts):
        (folder / name).write_text(text)
    done = subprocess.run([txcat, "run", "--json", "--model", "sc", "--jobs", "1", *options, *names], cwd=folder,
                          capture_output=True, text=True, check=False)
    found = {answer["file"]: answer for answer in map(json.loads, done.stdout.splitlines()) if "file" in answer}
    return [found.get(name, {"error": f"no answer; txcat exited with {done.returncode}"}) for name in names]


def disagreement(case, answer):
    """What is wrong with the answer, if anything."""
    error = answer.get("error") or answer.get("unknown")
    if case.refusal:
        return None if case.refusal in str(error) else f"txcat does not say '{case.refusal}': {error}"
    if error:
        return f"txcat gives no answer: {error}"
    expected = ("Sometimes", 2) if case.may_fail else ("Always", 1)
    if (answer["observation"], len(answer["states"])) != expected:
        return f"txcat says {answer['observation']}, with the states {answer['states']}"
    return None
