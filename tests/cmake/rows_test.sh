#!/usr/bin/env bash
# The build refuses a room that names its own row or a later one. The one argument is cmake.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/../cli/harness.sh"

# declare_rooms STATUS COMMAND...: runs these commands after those for the rooms `top` and, below it, `middle`.
declare_rooms() {
  printf '%s\n' 'cmake_minimum_required(VERSION 3.20)' "include(\"$root/cmake/rows.cmake\")" \
    'place_room(top)' 'next_row()' 'place_room(middle top)' "${@:2}" >rooms.cmake
  expect "$1" -P rooms.cmake
}

declare_rooms 0 'place_room(beside top)' 'next_row()' 'place_room(bottom top middle beside)'
declare_rooms 1 'place_room(beside middle)'
has err "The room 'beside' names 'middle'"
declare_rooms 1 'place_room(beside bottom)' 'next_row()' 'place_room(bottom top)'
has err "The room 'beside' names 'bottom'"

echo '#include "top/a.hpp"' >plain.cpp
echo '#include "../bottom/a.hpp"' >relative.cpp
echo '#include "top/../bottom/a.hpp"' >detour.cpp
declare_rooms 0 'refuse_relative_includes(plain.cpp)'
for file in relative.cpp detour.cpp; do
  declare_rooms 1 "refuse_relative_includes(plain.cpp $file)"
  has err "$file has"
done
finish
