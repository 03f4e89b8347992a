#!/usr/bin/env bash
# Draws the README's picture again: the counterexample to lock elision on ARMv8.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
build txcat
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$root/build/txcat" map elide-armv8 --events 7 --out "$scratch" >/dev/null || [ $? = 1 ]
cp "$scratch"/counterexample/*/picture.svg "$root/docs/lock-elision.svg"
