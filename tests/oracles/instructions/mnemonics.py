"""Finds the mnemonics that txcat knows and no generator covers.

The candidates are the strings in the assembler's own program and opcode library. A linker stores a string that
ends another only once, so each suffix is a candidate too. The assembler then says which of them are mnemonics.
"""
import pathlib
import re
import shutil
import subprocess

import litmus

UNKNOWN_TO_ASSEMBLER = re.compile(
    r":(\d+): Error: (?:no such instruction|unknown mnemonic|bad instruction|unrecognized opcode)")
UNKNOWN_TO_TXCAT = re.compile("is not an instruction of|not supported")


def assembler_mnemonics(target, folder):
    assembler = shutil.which(target.tools + "as")
    libraries = subprocess.run(["ldd", assembler], capture_output=True, text=True, check=True).stdout
    words = set()
    for path in [assembler, *re.findall(r"/\S*libopcodes\S*", libraries)]:
        for found in set(re.findall(rb"[a-z0-9.]{1,12}(?=\0)", pathlib.Path(path).read_bytes())):
            words.update(found[start:].decode() for start in range(len(found)))
    words = sorted(word for word in words if word[0].isalpha())
    (folder / "words.s").write_text("\n".join(words) + "\n")
    errors = subprocess.run([assembler, *target.assembler_options, "words.s", "-o", "words.o"], cwd=folder,
                            capture_output=True, text=True, check=False, env={"LC_ALL": "C"}).stderr
    unknown = set(map(int, UNKNOWN_TO_ASSEMBLER.findall(errors)))
    return [word for line, word in enumerate(words, 1) if line not in unknown]


def uncovered(txcat, target, folder):
    mnemonics = assembler_mnemonics(target, folder)
    tests = [f"{target.name} probe\n{{}}\nP0 ;\n{mnemonic} {target.probe} ;\n" for mnemonic in mnemonics]
    known = {mnemonic for mnemonic, answer in zip(mnemonics, litmus.answers(txcat, [], tests, folder))
             if not UNKNOWN_TO_TXCAT.search(str(answer.get("error")))}
    if not known:
        raise RuntimeError(f"found no mnemonics in {target.tools}as")
    covered = {name for name, _ in target.generators} | set(target.unchecked.split())
    return sorted(mnemonic for mnemonic in known if not covered & set(target.stems(mnemonic)))
