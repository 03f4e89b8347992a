# shellcheck shell=bash
# Sourced by the other scripts. Messages go to standard error, so that txcat's output can be piped.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# need_packages PACKAGE...: installs those that are missing.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; assuming that the equivalents of these are installed: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build TARGET [FOLDER]: configures the folder, build/ by default, if need be. TXCAT_CMAKE_OPTIONS holds extra
# options for that.
build() {
  need_packages g++ make cmake ninja-build libz3-dev libantlr4-runtime-dev libfmt-dev libcadical-dev libcli11-dev \
    libmd-dev nlohmann-json3-dev doctest-dev clang-14 llvm-14-dev
  local options folder=${2:-$root/build}
  read -ra options <<<"${TXCAT_CMAKE_OPTIONS:-}"
  if [ ! -f "$folder/CMakeCache.txt" ]; then
    cmake -S "$root" -B "$folder" -G Ninja "${options[@]}" >&2
  elif [ ${#options[@]} -gt 0 ]; then
    cmake "$folder" "${options[@]}" >&2
  fi
  cmake --build "$folder" --parallel "$(nproc)" --target "$1" | sed '/^ninja: no work to do/d' >&2
}
