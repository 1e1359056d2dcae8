"""recipes_test.py PREFIX: follows the recipes in the installed docs/programs.md.

A block that opens with a file name in a comment is that file. A console block has commands and what
they print. A recipe whose tool is not installed is skipped.
"""
import importlib.util
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PREFIX = Path(sys.argv.pop(1)).resolve()
PAGE = (PREFIX / "share/doc/lp_solve/docs/programs.md").read_text()
LIBRARY = next(PREFIX.glob("lib*/**/liblpsolve55.so"))
ENVIRONMENT = os.environ | {
    "PATH": os.pathsep.join([str(PREFIX / "bin"), os.path.dirname(sys.executable),
                             os.environ["PATH"]]),
    "PKG_CONFIG_PATH": str(LIBRARY.parents[1] / "pkgconfig"),
    "CMAKE_PREFIX_PATH": str(PREFIX)}
# A C program must be built as the library was, or a sanitizer's functions will be missing.
C_COMPILER = 'cc() { ${CXX:-c++} $CXXFLAGS -x c "$@"; }\n'

CALC_FILES = ["/usr/lib/libreoffice/program/libsolverlo.so",
              "/usr/lib/python3/dist-packages/uno.py"]

OUTCOMES_IN_PYOMO = """
model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
solver = pyo.SolverFactory("asl:lp_solve")
def outcome(**options):
    return solver.solve(model, options=options, load_solutions=False).solver.termination_condition
print(solver.available(), outcome(f=1, textbook=1), outcome(work_limit=1e-9), outcome(b=1400))
model.x.domain = pyo.NonNegativeReals
solver.solve(model)
print(round(model.dual[model.oven] * 7), round(model.dual[model.flour] * 7))
model.oven.deactivate()
model.x.domain = pyo.Reals
print(outcome())
"""

C_PROGRAMS_BY_CMAKE = """
find_package(lpsolve55 REQUIRED)
set_source_files_properties(plan.c PROPERTIES LANGUAGE CXX)
foreach(kind lpsolve55 static)
  add_executable(plan_${kind} plan.c)
  set_target_properties(plan_${kind} PROPERTIES LINK_LIBRARIES lpsolve55::${kind})
endforeach()
"""


def blocks_of(heading: str) -> list[tuple[str, str]]:
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"^```(\w+)\n(.*?)^```", section, re.MULTILINE | re.DOTALL)


class Recipes(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def shell(self, script: str) -> str:
        return subprocess.run(["bash", "-ec", C_COMPILER + script], cwd=self.folder,
                              env=ENVIRONMENT, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              text=True, check=True).stdout

    def write_files(self, heading: str) -> None:
        for kind, text in blocks_of(heading):
            if kind != "console":
                (self.folder / text.split()[1]).write_text(text)

    def append(self, name: str, text: str) -> None:
        with (self.folder / name).open("a") as file:
            file.write(text)

    def run_commands(self, heading: str) -> None:
        lines = dict(blocks_of(heading))["console"].splitlines(keepends=True)
        commands = "".join(line[2:] for line in lines if line.startswith("$ "))
        self.assertEqual(self.shell(commands),
                         "".join(line for line in lines if not line.startswith("$ ")))

    def follow(self, heading: str) -> None:
        self.write_files(heading)
        self.run_commands(heading)

    def test_c(self) -> None:
        self.follow("C")

    def test_cpp_and_the_cmake_package_of_the_c_library(self) -> None:
        self.write_files("C")
        self.write_files("C++")
        self.append("CMakeLists.txt", C_PROGRAMS_BY_CMAKE)
        self.run_commands("C++")
        self.assertEqual(self.shell("build/plan_lpsolve55; build/plan_static"),
                         2 * "1395 from 21 and 17\n")

    def test_the_library_exports_its_header_and_nothing_else(self) -> None:
        header = next(PREFIX.glob("include/*/lpsolve/lp_lib.h")).read_text()
        declared = re.findall(r"^(?!typedef)\w+\*? (\w+)\(", header, re.MULTILINE)
        exported = self.shell(f"nm --dynamic --defined-only --just-symbols '{LIBRARY}'").split()
        self.assertCountEqual(exported, declared)

    @unittest.skipUnless(all(map(os.path.exists, CALC_FILES)), "Calc or python3-uno is missing")
    def test_calc(self) -> None:
        if "-fsanitize" in os.environ.get("CXXFLAGS", ""):
            self.skipTest("LibreOffice cannot load a library that is built with a sanitizer")
        script = Path(__file__).resolve().with_name("calc_client.py")
        printed = self.shell(f"LD_LIBRARY_PATH='{LIBRARY.parent}' /usr/bin/python3 '{script}'")
        self.assertEqual(printed, f"1395 from 21 and 17, with {LIBRARY}\n")

    @unittest.skipUnless(importlib.util.find_spec("pyomo"), "Pyomo is not installed")
    def test_pyomo(self) -> None:
        self.follow("Pyomo")
        self.append("plan.py", OUTCOMES_IN_PYOMO)
        self.assertEqual(self.shell("python3 plan.py").splitlines()[1:],
                         ["True maxIterations maxIterations infeasible", "15 135", "unbounded"])

    @unittest.skipUnless(importlib.util.find_spec("pulp"), "PuLP is not installed")
    def test_pulp(self) -> None:
        self.follow("PuLP")

    @unittest.skipUnless(shutil.which("glpsol"), "GLPK is not installed")
    def test_mathprog(self) -> None:
        self.follow("MathProg")


if __name__ == "__main__":
    unittest.main()
