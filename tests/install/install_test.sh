#!/usr/bin/env bash
# install_test.sh SOURCE BUILD: an installed copy works after being moved, and an outside program
# builds against it alone.
set -euo pipefail
source=$1
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first prefix
if grep -rF "$source/" --include='*.cmake' --include='*.pc' prefix; then
  echo "the package refers to the checkout" >&2
  exit 1
fi

prefix/bin/lp_solve -S1 <prefix/share/doc/lp_solve/docs/examples/bakery.lp |
  grep -x 'Value of objective function: 1475'

# No public header may need one that is not installed.
"$CXX" -std=c++20 -MM -I prefix/include -x c++ prefix/include/lp_solve/*.h >/dev/null

cmake -S prefix/share/doc/lp_solve/docs/examples/library -B outside \
  -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build outside
outside/knapsack >loads
diff - loads <<END
worth 16: tent rope
worth 18: stove rope camera
END

python3 -B "$source/tests/install/recipes_test.py" prefix
