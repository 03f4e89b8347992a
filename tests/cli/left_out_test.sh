#!/usr/bin/env bash
# What map says of the things that it left out, and of answers that are true only because nothing is left.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# mapping FILE LINE...: SC to x86, with more lines.
mapping() { printf '%s\n' 'source sc on x86' 'target x86 on x86' 'without transactions' 'W -> W; mfence' \
  'mfence -> mfence' 'rmw(R; W) -> rmw(R; W)' 'others -> unchanged' "${@:2}" >"$1"; }

mapping plain.map
expect 0 map plain.map --events 4 --json
has out 'mixed sizes'
has out '"vacuous":false'
has out 'W.nt left unchanged'
lacks out 'no execution used'

expect 0 map plain.map --events 1
has out 'Left out: the rule rmw(R; W) -> rmw(R; W), which no execution used'
count out 'no execution used' 1
for line in 'without mfence' 'assume { empty MFENCE }'; do
  mapping unfenced.map "$line"
  expect 0 map unfenced.map --events 4
  has out 'Left out: the rule mfence -> mfence, which no execution used'
  count out 'no execution used' 1
  lacks out Vacuous
done

echo '"m" include "sc.cat" flag ~empty rmw as HasUpdate' >flagged.cat
expect 0 map plain.map --events 3 --source flagged.cat --json
has out 'HasUpdate'
has out 'the rule rmw(R; W)'

# vacuous STATUS CAUSE ARGUMENT...
vacuous() {
  expect "$1" map "${@:3}" --events 3 --json
  has out '"vacuous":true'
  has out "$2"
}
echo '"m" empty M' >no-access.cat
echo '"m" empty _' >nothing.cat
echo '"m" include "sc.cat" flag ~empty M as Touches' >all-flagged.cat
echo '"m" include "sc.cat" undefined_unless empty M as Touches' >all-undefined.cat
mapping assuming.map 'assume { empty IW }'
mapping fences.map 'without R, W, W.nt'
vacuous 0 'the assumptions reject' assuming.map
vacuous 0 'applies to no execution' fences.map
vacuous 0 'the target model rejects' plain.map --target no-access.cat
vacuous 0 'the target model rejects' plain.map --target nothing.cat
vacuous 1 'the source model rejects' plain.map --source no-access.cat
vacuous 0 'raises a flag' plain.map --source all-flagged.cat
vacuous 0 'is undefined' plain.map --source all-undefined.cat

# An assumption that only a large execution meets is vacuous only below that size.
mapping large.map 'assume { ~empty po; po }'
expect 0 map large.map --events 2
has out 'large.map holds vacuously up to 2 events'
expect 0 map large.map --events 3
has out 'large.map holds up to 3 events'

for shard in 1 2; do expect 0 map assuming.map --events 3 --shard $shard/2 --out shard$shard; done
expect 0 merge shard1 shard2 --out merged
has out 'holds vacuously'
count out 'Left out: the rule W -> W; mfence' 1
finish
