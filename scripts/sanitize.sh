#!/usr/bin/env bash
# Runs the unit tests, with fewer random rounds, under sanitizers. With `thread`, runs the threaded commands.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
kinds=${1:-address,undefined}
folder=$root/build/${kinds/,/-}
export TXCAT_CMAKE_OPTIONS=-DTXCAT_SANITIZE=$kinds
if [ "$kinds" != thread ]; then
  build txcat_tests "$folder"
  exec ctest --test-dir "$folder" --parallel "$(nproc)" --output-on-failure --exclude-regex '^cli/'
fi

build txcat "$folder"
export TSAN_OPTIONS=halt_on_error=1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
txcat() { setarch -R "$folder/txcat" "$@" --jobs 4 >/dev/null; }
txcat run --stated-models --html "$scratch/run.html" "$root/litmus"
txcat run --engine smt "$root/litmus/basic"
txcat run --conf "$root/tests/kernel/tiny.cfg" "$root"/tests/kernel/locked.litmus{,,,}
txcat explain --format svg "$root/litmus/isolation"
txcat synth --arch x86 --violates x86-tm --satisfies x86 --events 4 --allow --out "$scratch/suite" --html "$scratch/suite.html"
txcat map cpp-x86 --events 3
txcat prove theorem-7.2 --events 3
txcat stm psi-locks --spec psi -m ra --accesses 3
txcat stm norec --spec opacity --machine sc --transactions 1
txcat check --no-symmetry "$root/tests/programs/spin_lock.c"
echo "ThreadSanitizer found nothing."
