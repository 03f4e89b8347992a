#!/usr/bin/env bash
# Installs what is missing, builds txcat, and runs it with these arguments.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
build txcat_installed
exec "$root/build/txcat" "$@"
