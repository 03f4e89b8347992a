#!/usr/bin/env bash
# Holds this release to what earlier ones wrote. Add a folder to tests/stored/ for a new format; change none.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
ln -s "$root/litmus" .

for stored in "$root"/tests/stored/*/; do
  # Each line of commands.txt is a name, an exit status and arguments. NAME.json is what they printed.
  while read -r name status arguments; do
    rm -rf folders && cp -r "$stored/folders" .
    read -ra words <<<"$arguments"
    expect "$status" "${words[@]}" --json
    check python3 "$root/tests/cli/keeps_fields.py" "$stored/$name.json" out
  done <"$stored/commands.txt"

  rm -rf folders && cp -r "$stored/folders" .
  expect 0 run --stated-models -I folders/models folders
  expect 0 synth --arch x86 --violates x86-tm --satisfies x86 --events 3 --out folders/suite
  check diff -r -x manifest.json "$stored/folders/suite" folders/suite
  check python3 "$root/tests/cli/keeps_fields.py" <(tr -d '\n' <"$stored/folders/suite/manifest.json") \
    <(tr -d '\n' <folders/suite/manifest.json)
done
finish
