"""What follows the first solve: reports, checks, repairs, relaxations and other solutions."""
import csv
import io
import json
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path
from typing import Any

from program import BAKERY, CASES, PATIENCE, PROGRAM, ProgramTest, packing, run

DOCS = CASES.parents[2] / "docs"
DOCUMENTED = set(re.findall(r"`(\w+)`", (DOCS / "json.md").read_text()))
NIGHT_SHIFT = (DOCS / "examples/night_shift.lp").read_text()
PICK_TWO = "max: 3 a + 3 b + 3 c + d; a + b + c + d <= 2; bin a, b, c, d;"

AWKWARD_NAMES = ["a,b", 'say"hi"', "=1+1", "+x", "-x", "@x", "'x", "x=y", "é;"]
AWKWARD_MODEL = ("NAME\nROWS\n N cost\n G =2+2\nCOLUMNS\n"
                 + "".join(f" {name} cost {k + 1} =2+2 1\n" for k, name in enumerate(AWKWARD_NAMES))
                 + "RHS\n rhs =2+2 2.5\nENDATA\n")


class DocumentTest(ProgramTest):
    def document(self, options: str, model: str) -> Any:
        def documented(fields: dict[str, Any]) -> dict[str, Any]:
            self.assertLessEqual(set(fields), DOCUMENTED)
            return fields

        return json.loads(run(f"{options} --json", model).out, object_hook=documented)


class Walk(ProgramTest):
    def test_the_commands_of_the_page_print_what_it_shows(self) -> None:
        os.symlink(DOCS, "docs")
        os.symlink(PROGRAM, "lp_solve")
        page = (DOCS / "after-the-solve.md").read_text()
        steps = re.findall(r"(?ms)^\$ ([^\n]*)\n(.*?)(?=^\$ |^```)", page)
        self.assertGreater(len(steps), 15)
        for line, shown in steps:
            done = subprocess.run(line, shell=True, text=True, timeout=PATIENCE,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                  env={"PATH": f"{os.getcwd()}:{os.environ['PATH']}"})
            self.assertEqual(done.stdout, shown, line)


class Report(DocumentTest):
    def lines(self, model: str) -> dict[str, Any]:
        return {line["name"]: line for line in self.document("--report", model)["report"]}

    def test_a_labelled_bound_reads_as_the_row_that_it_might_have_been(self) -> None:
        for sense, cost in ("max", 3), ("min", -3), ("max", -3), ("min", 3):
            for relation in "2 x <= 8", "-2 x >= -8", "2 x >= 3", "3 <= 2 x <= 8", "-x = -2":
                model = f"{sense}: {cost} x + y; cap: x + y <= 9; b: {relation}; 1 <= y <= 2;"
                bound = self.lines(model)["b"]
                row = self.lines(model.replace(" x", " x + 0 x").replace("-x", "-x + 0 x"))["b"]
                self.assertEqual((bound.pop("kind"), row.pop("kind")), ("bound", "row"))
                self.assertEqual(bound, row, model)

    def test_a_row_that_does_not_bind_has_a_range(self) -> None:
        lines = self.lines("max: x + y; x <= 2; y <= 3; a: x + y <= 9; b: x + 2 y >= 1;")
        self.assertEqual([(lines[name]["slack"], lines[name]["range"]) for name in "ab"],
                         [(4, [5, None]), (7, [None, 8])])

    def test_nonzero_leaves_out_variables_and_no_rows(self) -> None:
        model = "max: x - y; r: x - x + y <= 4; x <= 2;"
        for options in "-S4", "-S4 --compat 5.5", "--report", "--csv", "--json -S3":
            words = re.findall(r"\w+", run(f"--nonzero {options}", model).out)
            self.assertEqual({"x", "y", "r"} & set(words), {"x", "r"}, options)

    def test_every_form_of_output_serves_as_a_solution_file(self) -> None:
        for model in AWKWARD_MODEL, BAKERY, packing(8, 12), NIGHT_SHIFT + "then min: buns;":
            optimum = run("", model).objectives()[0]
            for options in ("", "-S4 --nonzero", "--report", "--csv",
                            "--json --report --solutions 2"):
                Path("solution").write_text(run(options, model).out)
                checked = run("--check solution", model)
                self.assertEqual((checked.status, checked.err), (0, ""), options)
                self.assertAlmostEqual(checked.objectives()[0] / optimum, 1, 4)


class Csv(ProgramTest):
    def test_python_reads_the_names(self) -> None:
        table = list(csv.DictReader(io.StringIO(run("--csv", AWKWARD_MODEL).out), strict=True))
        names = [line["name"] for line in table if line["kind"] in ("variable", "row")]
        self.assertEqual([name.removeprefix("'") for name in names], AWKWARD_NAMES + ["=2+2"])
        self.assertFalse([name for name in names if name[0] in "=+-@"])
        self.assertEqual((table[-1]["value"], table[-1]["dual"]), ("2.5", "1"))

    @unittest.skipUnless(shutil.which("ssconvert"), "Gnumeric is not installed")
    def test_gnumeric_runs_no_name_as_a_formula(self) -> None:
        Path("ours.csv").write_text(run("--csv", AWKWARD_MODEL).out)
        subprocess.run(["ssconvert", "--recalc", "ours.csv", "theirs.csv"], check=True,
                       capture_output=True, timeout=PATIENCE,
                       env={**os.environ, "LC_ALL": "C.UTF-8"})
        table = csv.DictReader(io.StringIO(Path("theirs.csv").read_text()))
        self.assertEqual([line["name"] for line in table][2:], AWKWARD_NAMES + ["=2+2"])

    def test_any_outcome_is_one_table(self) -> None:
        for options, model, last in (("", "max: x;", "status,unbounded"),
                                     ("--solutions 2", PICK_TWO, "row,r_1,2,.*,2$"),
                                     ("--relax", "max: x; a: x + y <= -1;", "row,a,0,")):
            out = run(f"--csv {options}", model).out
            self.assertEqual({len(line) for line in csv.reader(io.StringIO(out))}, {11})
            self.assertRegex(out.splitlines()[-1], last)


class Check(DocumentTest):
    def violations(self, model: str, solution: str) -> list[tuple[str, str, float]]:
        Path("solution").write_text(solution)
        document = self.document("--check solution", model)
        self.assertEqual(document["status"], "infeasible" if document["violations"] else "feasible")
        return [(each["kind"], each["name"], each["excess"]) for each in document["violations"]]

    def test_every_kind_of_requirement(self) -> None:
        model = ("max: a;\nr: a + b >= 9;\non = 1 -> a <= 1;\non = 0 -> b <= 1;\nb <= 2;\nint a;\n"
                 "2 <= s <= 5;\nsec s;\nbin on;\nsos1\npair: a:1, b:2;")
        self.assertEqual(self.violations(model, "a 1.5\nb 3\ns 0.5\non 1"),
                         [("row", "r", -4.5), ("row", "r_2", 0.5), ("upper_bound", "b", 1),
                          ("integer", "a", -0.5), ("semicontinuous", "s", 0.5),
                          ("sos", "pair", 1.5)])
        self.assertEqual(run("--check solution", model).status, 2)

    def test_only_the_printed_digits_are_in_doubt(self) -> None:
        third = "max: x; r: 3000 x + y = 100000;"
        self.assertEqual(self.violations(third, "x 33.3333"), [])
        self.assertEqual(self.violations(third, "x 33.3332"), [("row", "r", -0.4)])
        self.assertEqual(self.violations(third, "x 33.33330001"), [("row", "r", -0.09997)])
        self.assertEqual(self.violations("max: x; r: x + y <= 1e9; int x;", "x 1000000001"),
                         [("row", "r", 1)])

    def test_a_big_m_cannot_hide_behind_an_almost_whole_value(self) -> None:
        self.assertEqual(self.violations("max: x; r: x <= 1e9 on; bin on;", "x 50\non 1e-7"),
                         [("row", "r", 50)])

    def test_a_file_with_no_values_is_an_error(self) -> None:
        Path("solution").write_text("This problem is infeasible\n")
        outcome = run("--check solution", BAKERY)
        self.assertEqual((outcome.status, outcome.out), (255, ""))
        self.assertIn("gives no variable a value", outcome.err)


class Infeasible(DocumentTest):
    ROSTER = ("min: ;\n" + "".join(f"cover_{k}: a{k} + b{k} >= 1;\n" for k in range(30))
              + "hours[a]: " + " + ".join(f"a{k}" for k in range(30)) + " <= 12;\n"
              + "hours[b]: " + " + ".join(f"b{k}" for k in range(30)) + " <= 15;\n")

    def test_a_long_family_is_folded_below_level_3(self) -> None:
        folded = run("--explain", self.ROSTER).out
        self.assertIn("lines 2-31  row cover_*   30 rows, such as cover_0: a0 + b0 >= 1;\n", folded)
        self.assertRegex(folded, r"hours\[b\].*\nWith -S3.*\n\nThe conflict fails by 3\n\Z")
        self.assertEqual(run("--explain -S3", self.ROSTER).out.count("row cover_"), 30)

    def test_the_shortfall_of_bounds_and_of_integers(self) -> None:
        for model, shortfall in (("max: x; x >= 5; x <= 3.5;", 1.5),
                                 ("max: x; 2 x + 2 y = 7.5; x <= 9; int x, y;", 0.5),
                                 ("max: x; 0.2 <= x <= 0.8; int x;", None)):
            self.assertEqual(self.document("--explain", model)["conflict"]["shortfall"], shortfall)

    def test_an_indicator_is_one_requirement(self) -> None:
        model = "max: x;\nlow: on = 0 -> x <= 1;\nhigh: on = 1 -> x >= 9;\n3 <= x <= 5;\nbin on;"
        conflict = self.document("--explain", model)["conflict"]
        self.assertEqual([member["text"] for member in conflict["members"]][:2],
                         ["low: on = 0 -> x <= 1;", "high: on = 1 -> x >= 9;"])
        self.assertEqual((len(conflict["members"]), conflict["shortfall"]), (4, 2))

    def test_the_ray_of_an_indicator_or_a_later_objective(self) -> None:
        for model, step in (("max: x; on = 0 -> x <= 1; bin on;", 1),
                            ("min: y; then min: -2 x - y; x + y >= 1;", -2),
                            ("max: -y; then max: 2 x + y; x + y >= 1; int y;", 2)):
            self.assertEqual(self.document("--explain", model)["ray"],
                             {"objective": step, "variables": [{"name": "x", "value": 1}]})

    def test_kept_rows_hold(self) -> None:
        for keep, others in ("cover_*", "hours"), ("*[?]", "cover"):
            relaxation = self.document(f"--relax --keep {keep}", self.ROSTER)["relaxation"]
            self.assertEqual(relaxation["total_violation"], 3)
            self.assertEqual({each["name"][:5] for each in relaxation["violations"]}, {others})
        outcome = run("--relax --keep *", self.ROSTER)
        self.assertEqual(outcome.status, 2)
        self.assertIn("kept rows conflict", outcome.out)
        self.assertIn("--keep 'cover' matches no row", run("--relax --keep cover", self.ROSTER).err)

    def test_relax_changes_nothing_for_a_feasible_model(self) -> None:
        self.assertEqual(run("--relax", BAKERY), run("", BAKERY))

    def test_crossed_limits_and_an_unbounded_objective(self) -> None:
        model = "max: z; r: 5 <= x + y <= 3; x + y <= 1;"
        relaxation = self.document("--relax", model)["relaxation"]
        self.assertEqual((relaxation["status"], relaxation["total_violation"]), ("unbounded", 4))


class OtherSolutions(DocumentTest):
    def test_there_are_fewer_if_there_are_no_more(self) -> None:
        self.assertEqual(run("--solutions 99 -S1", PICK_TWO).objectives(),
                         [6, 6, 6, 4, 4, 4, 3, 3, 3, 1, 0])
        self.assertEqual(run("--solutions 99 -S1 -b 4", PICK_TWO).objectives(), [6, 6, 6, 4, 4, 4])
        self.assertEqual(run("--solutions 99", BAKERY), run("", BAKERY))
        self.assertEqual(len(self.document("--solutions 3", PICK_TWO)["next_best"]), 2)

    def test_n_picks_among_the_optima(self) -> None:
        outputs = [run(f"--canonical --nonzero -n {n}", PICK_TWO).out for n in (1, 2, 3, 4)]
        picks = ["".join(re.findall(r"(?m)^(\w) ", out)) for out in outputs]
        self.assertEqual(picks, ["bc", "ac", "ab", "ab"])

    def test_ranked_objectives_hold_at_every_level_of_detail(self) -> None:
        model = "max: x + y; then max: x; then min: z + 1; x + y <= 4.5; x <= 3; z >= x; int z;"
        for options in "", "-S4", "--textbook", "-noint":
            document = self.document(options, model)
            self.assertEqual((document["objective"], document["later_objectives"]), (4.5, [3, 4]))

    def test_noint_keeps_the_variable_of_an_indicator_binary(self) -> None:
        self.assertEqual(run("-noint", NIGHT_SHIFT).objectives(), run("", NIGHT_SHIFT).objectives())

    def test_the_model_table_shows_conditions_and_later_objectives(self) -> None:
        self.assertRegex(run("-S5", NIGHT_SHIFT + "then min: buns;").out,
                         r"(?s)\nthen min .*\nday_oven [^\n]* 60  if night = 0\n")


if __name__ == "__main__":
    unittest.main()
