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

# Nothing may stand where a compiler or the loader would take it for Debian's library.
if ls -d include/lpsolve lib/liblpsolve55* 2>/dev/null; then
  echo "these files would shadow Debian's" >&2
  exit 1
fi
read -ra flags <<<"$(PKG_CONFIG_PATH=$PWD/lib/pkgconfig pkg-config --cflags --libs lpsolve55)"
cc -std=c89 -pedantic -Wno-long-long -Werror -x c - -o "$scratch/client" "${flags[@]}" <<END
#include "lp_lib.h"
int main(void) { return solve(make_lp(1, 1)) != OPTIMAL; }
END
"$scratch/client" | grep '^OPTIMAL solution 0 after'
