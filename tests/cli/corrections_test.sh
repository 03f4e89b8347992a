#!/usr/bin/env bash
# Output folders from before a correction to a shipped model. Release 635e5f1 wrote those that are used here.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
stored=$root/tests/stored/release-635e5f1/folders
restore() { rm -rf folders && cp -r "$stored" folders; }
# shellcheck disable=SC2317 # `check` calls it.
same_tests() { diff -r -x manifest.json -x journal.txt -x 'superseded*' "$1" "$2"; }
x86=(synth --arch x86 --violates x86-tm --satisfies x86)
armv8=(synth --arch armv8 --violates armv8-tm --satisfies armv8 --events 3)
revealing=(synth --arch armv8 --violates folders/models/revealing.cat --events 2)

# Work that no correction can affect is kept: each task is in the journal once.
restore
expect 0 "${x86[@]}" --events 4 --out fresh
expect 0 "${x86[@]}" --events 4 --out folders/x86-unfinished
count err . 0
check same_tests fresh folders/x86-unfinished
check test "$(wc -l <fresh/journal.txt)" = "$(wc -l <folders/x86-unfinished/journal.txt)"
expect 0 "${armv8[@]}" --shard 1/2 --out folders/armv8-1of2
check cmp -s "$stored/armv8-1of2/journal.txt" folders/armv8-1of2/journal.txt
expect 0 "${x86[@]}" --events 3 --variant rmw-in-po --out folders/variant
count err . 0

# A manifest that was removed is made again from the journal.
restore
rm folders/x86-unfinished/manifest.json
expect 2 "${x86[@]}" --events 5 --out folders/x86-unfinished
has err "not the journal of this search"
expect 0 "${x86[@]}" --events 4 --out folders/x86-unfinished
check same_tests fresh folders/x86-unfinished

# An old shard, a resumed one and a new one merge, in any order.
restore
expect 0 "${x86[@]}" --events 4 --shard 2/3 --out folders/x86-2of3-unfinished
expect 0 "${x86[@]}" --events 4 --shard 3/3 --out new3
expect 0 merge folders/x86-1of3 folders/x86-2of3-unfinished new3 --out old-first
lacks out Superseded
check same_tests fresh old-first
expect 0 merge new3 folders/x86-1of3 folders/x86-2of3-unfinished --out new-first
check diff -r -x journal.txt old-first new-first
cp new-first/journal.txt before.txt
expect 0 "${x86[@]}" --events 4 --out new-first
check cmp -s before.txt new-first/journal.txt

# The target of this mapping has become weaker, so its old shard no longer shows that it holds.
expect 0 map cpp-armv8 --events 3 --shard 2/2 --out new2
expect 3 merge folders/cpp-armv8-1of2 new2 --out mapped
has out "Superseded: shard 1/2"
expect 0 map cpp-armv8 --events 3 --out mapped
has out "cpp-armv8 holds up to 3 events"

# That release's map searched fewer kinds of event, so each of its tasks is done again.
expect 0 map cpp-x86 --events 3 --out fresh-map
expect 0 map cpp-x86 --events 3 --out folders/cpp-x86
check test "$(grep -c '^all ' folders/cpp-x86/journal.txt)" = "$(wc -l <fresh-map/journal.txt)"

# Another search is still refused.
restore
expect 2 "${x86[@]}" --events 3 --out folders/skipped
expect 2 synth --arch x86 --violates tsc --satisfies x86 --events 3 --out folders/suite
has err "holds another search"
expect 2 map cpp-x86 --target sc --events 3 --out folders/cpp-x86
has err "holds another search"
expect 0 synth --arch armv8 --violates tsc --satisfies armv8 --events 3 --shard 2/2 --out other2
expect 2 merge folders/armv8-1of2 other2 --out refused
has err "is not of the same search"
echo 'acyclic po | com' >>folders/models/isolated.cat
expect 2 synth --arch x86 --violates folders/models/isolated.cat --satisfies x86 --events 3 --out folders/isolated
has err "isolated.cat has changed"

# A correction changed what revealing.cat means in a search, so its old results are put away.
restore
expect 0 "${revealing[@]}" --out fresh-revealing
check test "$(find fresh-revealing/forbid -type f | wc -l)" -gt "$(find folders/revealing/forbid -type f | wc -l)"
expect 0 "${revealing[@]}" --out folders/revealing
has err "from before a correction"
check same_tests fresh-revealing folders/revealing
check diff -r "$stored/revealing" folders/revealing/superseded
expect 0 "${revealing[@]}" --out folders/revealing
lacks err "from before a correction"

# This mapping held, and now fails. Its old shards merge, but do not say that it holds.
expect 3 merge folders/revealing-map-1of2 folders/revealing-map-2of2 --out stale
has out "Superseded: shard 1/2"
lacks out holds
expect 1 map folders/models/revealing.map --events 2 --out stale
has err "from before a correction"

# Each shipped file can still be had as that release had it: the first copy in cat/earlier, or else today's.
while read -r sum size file; do
  for copy in "$root"/cat/earlier/*/"$file" "$root/cat/$file"; do [ -e "$copy" ] && break; done
  check test "$(cksum <"$copy") $file" = "$sum $size $file"
done <"$stored/../shipped.txt"
finish
