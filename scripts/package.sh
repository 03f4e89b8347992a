#!/usr/bin/env bash
# Installs what is missing, builds txcat, and makes a Debian package in FOLDER, build/ by default.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
need_packages dpkg-dev file
build txcat_installed
cpack --config "$root/build/CPackConfig.cmake" -B "${1:-$root/build}"
