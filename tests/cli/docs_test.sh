#!/usr/bin/env bash
# Runs the manual. A block marked file=NAME is saved. In a console block, each "$ " line is run and must exit 0,
# or as its comment says, and each line under it but "…" must be in its output. Every link must lead to a file, and to a
# heading in it if the link names one.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
mkdir bin
ln -s "$program" bin/txcat
ln -s "$root/litmus" "$root/cat" .
PATH=$PWD/bin:$PATH
commands=0

# The anchors of a page's headings, as GitHub makes them.
anchors() { sed -nE 's/^#+ //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'; }

# check_link PAGE LINK
check_link() {
  local file=${2%%#*} target=$1
  [ -z "$file" ] || target=$(dirname "$1")/$file
  check test -e "$target"
  [ "$file" = "$2" ] || grep -qxF -- "${2#*#}" <(anchors "$target") || fail "$1 links to $2, which is no heading"
}

for page in "$root"/README.md "$root"/docs/*.md; do
  block=
  # readme_test.sh runs the README's commands, away from the checkout.
  [ "$page" = "$root/README.md" ] || while IFS= read -r line; do
    case $block:$line in
    :'```'*file=*) block=${line##*file=} && : >"$block" ;;
    :'```console') block=console ;;
    :*) ;;
    *:'```') block= ;;
    console:'$ '*)
      wanted=0
      [[ $line =~ \#\ exits\ ([0-9]) ]] && wanted=${BASH_REMATCH[1]}
      bash -c "${line:2}" >out 2>err </dev/null
      check test "$? $line" = "$wanted $line"
      commands=$((commands + 1))
      ;;
    console:…) ;;
    console:*) has out "$line" ;;
    *) printf '%s\n' "$line" >>"$block" ;;
    esac
  done <"$page"
  # Code has no links, although a C++ lambda looks like one.
  # shellcheck disable=SC2016 # The backquotes are a Markdown fence.
  while read -r link; do check_link "$page" "$link"; done < <(sed '/^```/,/^```/d' "$page" | grep -oP '\]\(\K(?!http)[^)]+')
done
check test "$commands" -gt 20
finish
