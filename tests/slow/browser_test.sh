#!/usr/bin/env bash
# Drives a report in headless Chromium, which it installs.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages chromium
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"

mkdir many
markup='</script><img/src=x/onerror=window.hacked=1><b>&amp;'
body=$(tail -n +2 "$root/litmus/basic/SB.litmus")
printf 'X86 %s\n(* %s <!-- *)\n%s\n' "$markup" "$markup" "$body" >many/markup.litmus
for number in $(seq 4994); do printf 'X86 SB%s\n%s\n' "$number" "$body" >"many/$number.litmus"; done
cp "$root"/litmus/isolation/fig{2,3a,3b,3c,3d}.litmus many
expect 0 run --html report.html many

{ cat report.html && echo '<script>' && cat "$root/tests/slow/drive_report.js" && echo '</script>'; } >driven.html
options=(--headless --disable-gpu --disable-background-networking --user-data-dir=profile)
# Chromium does not start as root with its sandbox.
[ "$(id -u)" != 0 ] || options+=(--no-sandbox)
timeout 120 chromium "${options[@]}" \
  --dump-dom "file://$PWD/driven.html" 2>err | grep -o 'data-outcome="[^"]*"' >out
has out 'data-outcome="passed'
cat out
finish
