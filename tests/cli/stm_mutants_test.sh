#!/usr/bin/env bash
# A sample of the mutation test, and a planted fault that it must catch.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

check "$root/scripts/mutate-stm.py" "$program" --quick --count 10 --seed 2 >out 2>err
has out "10 mutants, 0 faults"
has out "comparisons that gave 'holds'"
has out "comparisons that gave 'counterexample'"

# This txcat looks at one thread unless it is told to do without a reduction.
cat >blind <<SCRIPT
#!/usr/bin/env bash
[[ "\$*" =~ --without|--threads ]] || set -- "\$@" --threads 1
exec "$program" "\$@"
SCRIPT
chmod +x blind
"$root/scripts/mutate-stm.py" ./blind --quick --count 1 --seed 2 >out 2>err
check test $? = 1
has out FAULT
finish
