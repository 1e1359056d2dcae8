#!/usr/bin/env bash
# package_test.sh BUILD: the .deb is complete, and keeps clear of the files of Debian's packages.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cpack --config "$1/CPackConfig.cmake" -B "$scratch"
cd "$scratch"
dpkg-deb --extract ./*.deb root

if find root ! -type d ! -path 'root/usr/local/*' | grep .; then
  echo "these files lie outside /usr/local" >&2
  exit 1
fi
cd root/usr/local
ls share/man/man1/lp_solve.1 share/man/man5/*.5 \
  share/bash-completion/completions/lp_solve share/zsh/site-functions/_lp_solve
echo 'max: 2 x + y; x + y <= 3.5; int x;' | bin/lp_solve -S1 |
  grep -x 'Value of objective function: 6.5'
