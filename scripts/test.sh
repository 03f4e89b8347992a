#!/usr/bin/env bash
# Installs what is missing, builds txcat, and runs its tests. Arguments go to ctest.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
need_packages patch python3
build all
exec ctest --test-dir "$root/build" --parallel "$(nproc)" --output-on-failure "$@"
