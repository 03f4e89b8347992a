#!/usr/bin/env bash
# --timeout and Ctrl-C end every command. A pipe that nobody writes stands for work that never checks the clock.
# shellcheck disable=SC2016 # A dollar sign here is text for txcat.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
sb=$root/litmus/basic/SB.litmus
mkdir shard
mkfifo stuck.litmus stuck.cat stuck.map stuck.stm shard/manifest.json

# ends TEXT PID: the process must end with status 3, and say why. Only a hang outlasts the wait.
ends() {
  timeout 30 tail --pid "$2" -s 0.02 -f /dev/null || kill -KILL "$2"
  wait "$2"
  local status=$?
  [ "$status" = 3 ] || fail "txcat ${command[*]} exited with $status, not 3"
  cat out err | grep -qF "$1" || fail "txcat ${command[*]} does not say '$1'"
}

# Once the process has a second thread, it catches the signal.
interrupt() {
  while [ "$(find "/proc/$1/task" -mindepth 1 -maxdepth 1 | wc -l)" = 1 ]; do sleep 0.01; done
  sleep "${2:-0}"
  kill -INT "$1"
}

while read -ra command; do
  "$program" "${command[@]}" --timeout 0.05 >out 2>err &
  ends "timed out after 0.05 s" $!
  "$program" "${command[@]}" --json >out 2>err &
  interrupt $!
  ends interrupted $!
  has out unknown
done <<COMMANDS
run stuck.litmus
explain stuck.litmus
synth --arch x86 --violates stuck.cat --satisfies x86 --events 3
compare stuck.cat sc --arch x86 --events 3
map stuck.map --events 3
stm stuck.stm --spec opacity --machine sc
repair stuck.litmus
outline stuck.litmus
hw --emit emitted stuck.litmus
merge shard --out merged
COMMANDS

# A test that does not stop holds up no other.
expect 3 run --jobs 1 --timeout 1 stuck.litmus "$sb"
has out "Observation SB Sometimes"
has err stuck.litmus

# Inside Z3, and while its query is built.
{ echo 'X86 t {} P0;' && yes 'MOV [x],$1;' | head -n 400; } >stores.litmus
cat >factors.litmus <<'TEST'
AArch64 factors
{ uint64_t x; uint64_t y; uint64_t 0:X2; 0:X10=x; 0:X11=y; 1:X10=y; 1:X11=x; }
 P0            | P1           ;
 LDR X0,[X10]  | LDR X0,[X10] ;
 STR X0,[X11]  | STR X0,[X11] ;
 LSR X1,X0,#32 |              ;
 MOV W3,W0     |              ;
 MUL X2,X1,X3  |              ;
exists 0:X2=9223372036854775783
TEST
echo '"anything" include "cos.cat"' >anything.cat
while read -ra command; do
  "$program" "${command[@]}" --timeout 0.3 >out 2>err &
  ends "timed out after 0.3 s" $!
  lacks out Observation
  "$program" "${command[@]}" >out 2>err &
  interrupt $! 0.3
  ends interrupted $!
done <<COMMANDS
run --engine smt stores.litmus
run --engine smt -m anything.cat factors.litmus
run --engine enum -m anything.cat factors.litmus
COMMANDS
finish
