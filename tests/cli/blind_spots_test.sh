#!/usr/bin/env bash
# Models that notice what no search builds. The answer must show a test, or name what it left out.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# extended FILE MODEL AXIOM
extended() { printf '"m"\ninclude "%s.cat"\n%s\n' "$2" "$3" >"$1"; }

expect 0 compare x86 x86 --arch x86 --events 2
count out 'Left out' 1

extended idle.cat x86 'empty IW \ domain(rf | co)'
expect 0 compare x86 idle.cat --arch x86 --events 2
has out 'Left out: locations that no thread accesses'

extended final.cat x86 'empty FW & IW'
expect 0 compare x86 final.cat --arch x86 --events 2
has out 'Left out: conditions that do not name exactly the locations that are written'

extended undefined.cat x86 'undefined_unless empty [W \ IW]; co; [W] as TwoWrites'
expect 0 compare undefined.cat undefined.cat --arch x86 --events 2
has out 'Left out: tests that are defined only because a branch skips some events'

expect 0 compare riscv riscv --arch riscv --events 2 --variant LrScDiffOk
has out 'Left out: store-exclusives to another address than that of their load'

# An order that one axiom chooses casts no doubt on the others.
extended ordered.cat x86 'with total from linearisations(MFENCE, po) irreflexive total; po'
expect 0 compare x86 ordered.cat --arch x86 --events 3

# Removing the event leaves its initial write, which the model forbids too. So no execution is minimal.
extended one-location.cat x86 'empty (IW * IW) \ id'
expect 0 synth --arch x86 --violates one-location.cat --satisfies x86 --events 2
has out forbid

# Without its read, a store-conditional has no status for the branch to test.
extended status.cat riscv 'empty [W]; ctrl'
expect 0 synth --arch riscv --violates status.cat --satisfies riscv --events 3 --exact --kinds all
has out forbid
finish
