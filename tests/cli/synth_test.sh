#!/usr/bin/env bash
# synth, compare and merge, from outside.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
x86=(synth --arch x86 --violates x86-tm --satisfies x86)
# shellcheck disable=SC2317 # `check` calls it.
same_suite() { diff -r -x journal.txt "$1" "$2" >/dev/null; }

# Table 1 of the PLDI'18 paper.
expect 0 "${x86[@]}" --events 5 --allow --variant pldi18
for row in "2 events: 0 Forbid and 2" "3 events: 4 Forbid and 24" "4 events: 22 Forbid and 99" "5 events: 42 Forbid and 249"; do
  has out "$row Allow"
done
expect 0 synth --arch power --violates power-tm --satisfies power --events 4 --allow --variant pldi18
for row in "2 events: 2 Forbid and 7" "3 events: 9 Forbid and 44" "4 events: 60 Forbid and 184"; do has out "$row Allow"; done
# Its Fig. 3.
expect 0 synth --arch x86 --violates sc-strong-isolation --satisfies sc-weak-isolation --events 4 --json
count out '"suite"' 4
for shape in "0:Wx || [1:Rx 2:Wx] co02" "0:Wx || [1:Rx 2:Rx] rf02" "0:Wx || [1:Wx 2:Rx] rf02 co10" "[0:Wx 1:Wx] || 2:Rx rf02 co01"; do
  has out "$shape"
done
has out '{"complete":true,"forbid":4,'

expect 0 "${x86[@]}" --events 6 --first
count out '^forbid' 1
expect 0 "${x86[@]}" --events 4 --threads 1
has out "complete: 0 Forbid tests of up to 4 events, at most 1 thread"

expect 0 "${x86[@]}" --events 6 --out whole --jobs 1
mv out one-job
expect 0 "${x86[@]}" --events 6 --jobs 3
check cmp -s out one-job
expect 0 run whole
has whole/manifest.json '"format": 1'

# A time-out, kill -9 and a torn journal all lose nothing.
expect 3 "${x86[@]}" --events 6 --out resumed --timeout 0.02
has out INCOMPLETE
has resumed/manifest.json '"complete": false'
lines=$(wc -l <resumed/journal.txt)
"$program" "${x86[@]}" --events 6 --out resumed --jobs 1 >/dev/null &
while kill -0 $! && [ "$(wc -l <resumed/journal.txt)" -le $((lines + 2)) ]; do sleep 0.01; done 2>/dev/null
{ kill -9 $! && wait $!; } 2>/dev/null
printf 'forbid 6/\t0:Wx' >>resumed/journal.txt
expect 0 "${x86[@]}" --events 6 --out resumed
check same_suite whole resumed

printf '"mine"\ninclude "x86-tm.cat"\n' >mine.cat
expect 0 synth --arch x86 --violates mine.cat --events 2 --out changed
echo 'acyclic po | com' >>mine.cat
expect 2 synth --arch x86 --violates mine.cat --events 2 --out changed
has err "the model mine.cat has changed"

for shard in 1 2 3; do expect 0 "${x86[@]}" --events 6 --shard $shard/3 --out shard$shard; done
expect 2 merge shard1 shard3 --out merged
has err "shard 2/3 is missing"
expect 0 merge shard1 shard2 shard3 --out merged
check same_suite whole merged

if command -v parallel >/dev/null; then
  TXCAT=$program "$root/scripts/shards-parallel.sh" 3 "by parallel" "${x86[@]}" --events 6 >out 2>err
  check same_suite whole "by parallel/merged"
fi
# A stand-in for sbatch runs the Slurm script's jobs here.
mkdir bin
cat >bin/sbatch <<'END'
#!/usr/bin/env bash
job=$(cat)
last=$(sed -n 's/.*--array 1-\([0-9]*\).*/\1/p' <<<"$*")
for task in $(seq "${last:-1}"); do SLURM_ARRAY_TASK_ID=$task bash -c "$job" >&2; done
echo 7
END
chmod +x bin/sbatch
PATH=$PWD/bin:$PATH TXCAT=$program "$root/scripts/shards-slurm.sh" 2 "by slurm" "${x86[@]}" --events 6 >out 2>err
check same_suite whole "by slurm/merged"

expect 1 compare x86 sc --arch x86 --events 4
has out "x86 is strictly weaker than sc up to 4 events"
has out '"0:Wx 1:Ry || 2:Wy 3:Rx"'
expect 0 compare x86 sc --arch x86 --events 3 --json
has out '"complete":true,"result":"holds","relation":"equal"'
expect 1 compare x86-tm sc --arch x86 --events 4
has out incomparable

printf 'X86\nlet fr = (R * W & sloc) \\ (rf^-1; (co^-1)*)\nacyclic sb | rf | co | fr as Order\nempty atom & ((fr \\ sthd); (co \\ sthd))\ndeadness_requires empty EV \\ EV as Dead\n' >memalloy.cat
expect 0 compare memalloy.cat sc --arch x86 --events 4
finish
