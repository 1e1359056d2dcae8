"""tests/layers, on this project and on small trees that break its rule."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LAYERS = Path(__file__).resolve().with_name("layers")


def check(files: dict[str, str]) -> str:
    """Returns the faults that it prints for a tree of these files under src/."""
    with tempfile.TemporaryDirectory() as root:
        for name, text in files.items():
            (file := Path(root, "src", name)).parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text)
        done = subprocess.run([sys.executable, LAYERS, root], capture_output=True, text=True)
    assert done.returncode == int(bool(done.stderr))
    return done.stderr


class Layers(unittest.TestCase):
    def test_this_project_passes(self) -> None:
        self.assertEqual(subprocess.run([sys.executable, LAYERS]).returncode, 0)

    def test_an_include_may_point_down_or_stay_in_its_part(self) -> None:
        text = '#include <vector>\n#include "mip/tree/node.h"\n#include "lp/driver.h"\n'
        self.assertEqual(check({"mip/tree/tree.cc": text}), "")

    def test_an_include_that_points_up_is_named_with_its_line(self) -> None:
        self.assertEqual(
            check({"lp/simplex/simplex.cc": '\n#include "lp/driver.h"\n'}),
            "src/lp/simplex/simplex.cc:2: lp/simplex/ includes lp/driver.h, "
            "but lp/ is not below it\n")

    def test_parts_of_one_layer_stay_apart(self) -> None:
        self.assertIn("not below", check({"formats/a.h": "#include <linalg/position.h>\n"}))

    def test_the_checker_and_the_solver_stay_apart(self) -> None:
        for name in ("lp/driver.h", "model/check.h", "lp_solve/solve.h"):
            self.assertIn("independent", check({"verify/a.cc": f'#include "{name}"\n'}))
        self.assertIn("not below", check({"solve/a.cc": '#include "verify/verify.h"\n'}))

    def test_a_relative_path_cannot_get_round_it(self) -> None:
        self.assertIn("by its path", check({"util/a.h": '#include "../mip/solver.h"\n'}))
        self.assertIn("by its path", check({"mip/policy.h": '#include "solver.h"\n',
                                            "mip/solver.h": ""}))

    def test_a_new_part_must_be_given_a_layer(self) -> None:
        self.assertIn("no layer", check({"mip/new_file.cc": ""}))


if __name__ == "__main__":
    unittest.main()
