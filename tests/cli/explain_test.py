"""--explain shows a conflict in the user's own words, or the step that never ends."""
import gzip
import json
import signal
import subprocess
import unittest
from pathlib import Path
from typing import Any

from program import BAKERY, CASES, PATIENCE, ProgramTest, command, market_split, run, weighted_sum

ROOT = CASES.parents[2]
OVERBOOKED = (ROOT / "docs/examples/overbooked.lp").read_text()

RANGED_MPS = """NAME
ROWS
 N cost
 G mix
COLUMNS
 x cost 1 mix 2.5
 y mix -1
RHS
 rhs mix 10
RANGES
 range mix 4
BOUNDS
 UP bound x 3
ENDATA
"""

SETS_MPS = """NAME
ROWS
 N cost
COLUMNS
 x cost 1
 y cost 1
BOUNDS
 LO bound x 1
 LO bound y 1
SOS
 S1 SOS pick 1
    SOS x 1
    SOS y 2
ENDATA
"""

CPLEX = """Minimize
 obj: x + y
Subject To
 low: 2 x >= 1 \\ at least half
 high: x
   + y <= 0.75
General
 x
End
"""


def members(model: str | bytes, options: str = "") -> list[tuple[Any, ...]]:
    conflict = json.loads(run(f"--explain --json {options}", model).out)["conflict"]
    assert conflict["minimal"]
    return [(member["line"], member["kind"], member["text"]) for member in conflict["members"]]


def steps(model: str) -> tuple[float, dict[str, float]]:
    ray = json.loads(run("--explain --json", model).out)["ray"]
    return ray["objective"], {step["name"]: step["value"] for step in ray["variables"]}


class Infeasible(ProgramTest):
    def test_every_dialect_prints_the_documented_text(self) -> None:
        for dialect in ("none", "4.0", "5.5"):
            outcome = run(f"--explain --compat {dialect}", OVERBOOKED)
            self.assertEqual((outcome.status, outcome.err), (2, ""))
            if dialect != "5.5":  # to which a labelled bound is a row
                self.assertIn(f"overbooked.lp\n{outcome.out}```",
                              (ROOT / "docs/explain.md").read_text())
            self.assertRegex(outcome.out, r"line 6 .* orders: cake >= 35;\nimplicit ")

    def test_other_outcomes_are_unchanged(self) -> None:
        for options in ("-S4", "--json", "-parse_only"):
            for model in (BAKERY, "max: x; x <= ;"):
                self.assertEqual(run(f"--explain {options}", model), run(options, model))

    def test_statements_are_quoted_whole_and_without_comments(self) -> None:
        model = ("max: x; /* a;\n b */ a: 2(x + y) // ; why\n  <= 3 - z; x + w >= 0; b:x+y>=2;\n"
                 "3 z >= 0;")
        expected = [(2, "row", "a: 2(x + y) <= 3 - z;"), (3, "row", "b:x+y>=2;"),
                    (4, "lower_bound", "3 z >= 0;")]
        self.assertEqual(members(model), expected)
        self.assertEqual(members(model, "-nonames")[0], expected[0])
        self.assertEqual(members(gzip.compress(model.replace("\n", "\r\n").encode("utf-16"))),
                         expected)

    def test_a_row_made_by_two_statements_shows_both_limits(self) -> None:
        self.assertEqual(members("max: x;\na: x + y <= 9;\na: >= 5;\nb: x + y <= 4;")[0],
                         (2, "row", "a: 5 <= x + y <= 9;"))

    def test_crossed_limits(self) -> None:
        self.assertEqual(members("max: x;\nx >= 3;\n2 x <= 4;"),
                         [(2, "lower_bound", "x >= 3;"), (3, "upper_bound", "2 x <= 4;")])
        self.assertIn("can never be met:\nline 1  row r_1  3 <= x + y <= 2;",
                      run("--explain", "max: x; 3 <= x + y <= 2;").out)

    def test_integers_semicontinuity_and_sets(self) -> None:
        self.assertEqual(members("max: x;\nc: 2 x + 2 y = 1;\nint x, y;"),
                         [(2, "row", "c: 2 x + 2 y = 1;"), *2 * [(3, "integer", "int x, y;")]])
        self.assertEqual(members("max: x;\nc: 1 <= x <= 2;\n5 <= x <= 9;\nsec x;"),
                         [(2, "row", "c: 1 <= x <= 2;"),
                          (4, "semicontinuous", "x = 0 or 5 <= x <= 9")])
        self.assertEqual(members("min: x+y+z;\nx >= 1;\nz >= 1;\nsos2\ns: x:1,y:2,z:3;")[2],
                         (4, "sos", "sos2 s: x:1,y:2,z:3;"))

    def test_a_long_declaration_is_not_repeated_for_each_variable(self) -> None:
        names = [f"x{k}" for k in range(2000)]
        row = f"c: {'+'.join(names)} >= {len(names) + 1};"
        self.assertEqual(members(f"min: x0; {row}\nbin {','.join(names)};"),
                         [(1, "row", row), *((2, "upper_bound", f"{x} <= 1;") for x in names)])

    def test_other_formats(self) -> None:
        self.assertEqual(members(RANGED_MPS),
                         [(4, "row", "mix: 10 <= 2.5 x - y <= 14;"), (13, "upper_bound", "x <= 3;"),
                          (None, "lower_bound", "y >= 0;")])
        self.assertEqual(members(SETS_MPS)[2], (11, "sos", "sos1 pick: x:1, y:2;"))
        self.assertEqual(members(CPLEX),
                         [(4, "row", "low: 2 x >= 1"), (5, "row", "high: x + y <= 0.75;"),
                          (8, "integer", "int x;"), (None, "lower_bound", "y >= 0;")])

    def test_an_objective_limit(self) -> None:
        outcome = run("--explain -b 10", "max: 2 x + 1;\nx <= 4;")
        self.assertEqual(outcome.status, 2)
        self.assertIn("The model has solutions, but none as good as -b asks.", outcome.out)
        self.assertRegex(outcome.out, r"x <= 4;\n-b +limit on objective +2 x \+ 1 >= 10;")
        self.assertNotIn("-b", run("--explain -b 10", OVERBOOKED).out)

    def test_a_long_row_keeps_both_ends(self) -> None:
        row = f"long: {weighted_sum([2] * 500)} <= -1;"
        model = f"min: ;\n{row}"
        self.assertRegex(run("--explain", model).out,
                         r"long: \+2 x0 .{80,110} \.\.\. .{1,40} x499 <= -1;\n")
        self.assertEqual(members(model)[0], (2, "row", row))

    def test_a_stop_leaves_the_set_so_far(self) -> None:
        # One row is refuted at once, but without any of its integers the rest is too hard.
        names = [f"y{j}" for j in range(50)]
        odd = f"odd: {' + '.join(names)} = 0.5; int {', '.join(names)};"
        model = market_split(with_slack=False).replace("\n", f"\n{odd}\n", 1)
        outcome = run("--explain -timeout 1", model)
        self.assertEqual(outcome.status, 2)
        self.assertRegex(outcome.out, r"(?s)was stopped, so the set may not be minimal.*odd: y0")

        Path("model.lp").write_text(model)
        with subprocess.Popen(command("--explain model.lp"), stdout=subprocess.PIPE,
                              bufsize=0) as process:
            assert process.stdout is not None
            self.assertEqual(process.stdout.readline(), b"This problem is infeasible\n")
            process.send_signal(signal.SIGINT)
            rest = process.communicate(timeout=PATIENCE)[0].decode()
        self.assertEqual(process.returncode, 2)
        self.assertIn("The run was stopped, so the set may not be minimal", rest)


class Unbounded(ProgramTest):
    def test_the_text(self) -> None:
        outcome = run("--explain", "min: 2 y; x + 2 y = 4; free y;")
        self.assertEqual((outcome.status, outcome.out), (3, (
            "This problem is unbounded\n\n"
            "This step can be repeated without limit, and each time the objective falls by 2:\n"
            "y  -1\n"
            "x  +2\n")))

    def test_no_variable_moves_in_vain(self) -> None:
        self.assertEqual(steps("max: x + 100 y; y <= x;"), (1, {"x": 1}))

    def test_integer_variables_take_whole_steps(self) -> None:
        self.assertEqual(steps("max: x; 1009 x = 997 y; int x, y;"), (997, {"x": 997, "y": 1009}))

    def test_the_step_respects_sets(self) -> None:
        self.assertEqual(steps("max: 9 x + y; y >= 1; sos1 s: x:1, y:2;"), (1, {"y": 1}))


if __name__ == "__main__":
    unittest.main()
