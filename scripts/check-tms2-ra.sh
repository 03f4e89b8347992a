#!/usr/bin/env bash
# Compares tms2-ra.cat with the tms2-ra machine on every client, up to symmetry, of up to ACCESSES accesses and three threads,
# with two client locations, two transactional ones and all four annotations. With EVERY, on one in so many.
set -euo pipefail
if [ $# -lt 1 ]; then
  echo "usage: $0 ACCESSES [EVERY]" >&2
  exit 2
fi
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
build txcat_tests
cores=$(nproc)
export TXCAT_ACCESSES=$1 TXCAT_SHARES=$((cores * ${2:-1}))
seq 0 $((cores - 1)) | xargs -P "$cores" -I{} env TXCAT_SHARE={} \
  "$root/build/tests/txcat_tests" --test-case='*every small client'
