"""Tests of the benchmark that need no peer. LP_SOLVE names the program to race."""
import gzip
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from random import Random
from xml.etree import ElementTree

import solvers
from families import FAMILIES
from instance import objective_rhs, prepare
from plot import Axes, factors, profile_svg, steps
from process import measure
from race import faults
from results import Run, from_tsv, shifted_mean, summary, to_tsv

TABLE = """\
# a comment
model\tours\tclp\tcbc
first\t1.0000\t4.0000\t-
second\t2.0000\t-\t1.0000
third\t0.5000 WRONG 7\t-\t30.0000 timeout
"""

MAXIMISED = b"""\
NAME
OBJSENSE
    MAX
ROWS
 N  profit
 L  limit
COLUMNS
    x  profit  2  limit  1
RHS
    RHS  limit  4  profit  10
ENDATA
"""


class Judging(unittest.TestCase):
    def test_the_majority_decides_when_no_optimum_is_known(self) -> None:
        self.assertEqual(faults({"a": 5.0, "b": 5.000001, "c": 5.1, "d": 5.0, "e": "infeasible"},
                                None), {"c": "WRONG 5.1", "e": "WRONG infeasible"})

    def test_a_known_optimum_outweighs_the_majority(self) -> None:
        self.assertEqual(list(faults({"a": 1.0, "b": 1.0, "c": 0.0}, 0.0)), ["a", "b"])

    def test_a_tie_leaves_both_in_doubt(self) -> None:
        self.assertEqual(faults({"a": 1.0, "b": 2.0}, None),
                         {"a": "DISPUTED 1.0", "b": "DISPUTED 2.0"})

    def test_an_early_stop_is_no_answer(self) -> None:
        ours = solvers.ours(Path("lp_solve"), [])
        value = "\nValue of objective function: -1.5e+03\n"
        self.assertEqual(ours.answer(value), -1500)
        self.assertIsNone(ours.answer("Suboptimal solution\n" + value))

    def test_the_objective_rhs_is_found_with_or_without_a_set_name(self) -> None:
        self.assertEqual(objective_rhs(MAXIMISED), 10)
        self.assertEqual(objective_rhs(MAXIMISED.replace(b"  RHS  limit  4", b"")), 10)
        self.assertEqual(objective_rhs(MAXIMISED.replace(b"profit  10", b"")), 0)


class Measuring(unittest.TestCase):
    def test_a_run_is_stopped_at_the_limit(self) -> None:
        self.assertTrue(measure(["sleep", "100"], limit=0.05, repeats=1).timed_out)

    def test_a_signal_is_a_crash_and_an_error_status_is_not(self) -> None:
        self.assertTrue(measure(["sh", "-c", "kill -TERM $$"], limit=60, repeats=1).crashed)
        self.assertFalse(measure(["sh", "-c", "exit 255"], limit=60, repeats=1).crashed)

    @unittest.skipUnless(shutil.which("time"), "needs GNU time")
    def test_memory_is_that_of_the_child_alone(self) -> None:
        large = measure([sys.executable, "-c", "b'x' * (64 << 20)"], limit=60, repeats=1)
        self.assertGreater(large.megabytes or 0, 64)
        self.assertLess(measure(["true"], limit=60, repeats=1).megabytes or 64, 8)


class Reporting(unittest.TestCase):
    results = from_tsv(TABLE, "table")

    def test_a_miss_counts_as_the_limit(self) -> None:
        self.assertAlmostEqual(shifted_mean([Run(1), Run(2, "failed")], limit=7, shift=1), 3)

    def test_a_ratio_covers_only_the_models_that_the_peer_ran(self) -> None:
        self.assertEqual(summary(self.results, limit=30, shift=1)[2].split(),
                         ["clp", "1/1", "4.0000", "0.25"])

    def test_a_saved_table_reads_back(self) -> None:
        self.assertEqual(from_tsv(to_tsv(self.results, ["note"]), "saved"), self.results)

    def test_a_bad_line_is_named(self) -> None:
        for line in ("x\t1\t2", "x\t1\t2\tslow", "x\t1\t2\tnan", "first\t1\t2\t3"):
            with self.assertRaisesRegex(ValueError, "^table:6: "):
                from_tsv(TABLE + line, "table")

    def test_a_curve_steps_up_at_each_solved_model(self) -> None:
        self.assertEqual(factors(self.results, "ours"), [1, 2])
        self.assertEqual(steps(Axes(doublings=2), [1, 2], 4), "M70 282.5H315.0V205.0H560")

    def test_a_title_stays_text(self) -> None:
        svg = ElementTree.fromstring(profile_svg(self.results, "<a> & b"))
        self.assertEqual(svg[0].text, "<a> & b")


class WithTheProgram(unittest.TestCase):
    def setUp(self) -> None:
        self.program = os.environ["LP_SOLVE"]
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def bench(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([sys.executable, Path(__file__).with_name("run"), *arguments,
                               "--solver", self.program, "--against", "", "--repeats", "1"],
                              stdout=subprocess.PIPE, text=True)

    def test_each_family_has_one_optimum_in_both_formats(self) -> None:
        ours = solvers.ours(Path(self.program), [])
        for family in FAMILIES:
            model = family.make(Random(1), 5)
            lp, mps = (ours.answer(subprocess.check_output(
                [self.program, "-S1", model.write(self.folder / name)], text=True))
                for name in ("model.lp", "model.mps"))
            self.assertIsInstance(lp, float, family.make.__name__)
            self.assertEqual(lp, mps, family.make.__name__)

    def test_with_no_folder_it_races_generated_models(self) -> None:
        done = self.bench("--scale", "0.001", "--save", self.folder / "saved.tsv")
        self.assertEqual(done.returncode, 0)
        runs = from_tsv((self.folder / "saved.tsv").read_text(), "saved").runs("ours")
        self.assertEqual([run.solved for run in runs], [True] * len(FAMILIES))

    def test_a_wrong_answer_fails_the_race(self) -> None:
        (self.folder / "packed.mps.gz").write_bytes(gzip.compress(MAXIMISED))
        (self.folder / "text.lp").write_text("max: x + y; x + 2 y <= 3;")
        (self.folder / "optima.tsv").write_text("name\toptimum\npacked\t18\ntext\t4\n")
        self.assertEqual(self.bench(self.folder, "--only", "packed").returncode, 0)
        done = self.bench(self.folder)
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stdout, r"text .* WRONG 3\.0")

    def test_a_peer_gets_the_sense_as_a_flag(self) -> None:
        (file := self.folder / "model.mps").write_bytes(MAXIMISED)
        instance = prepare("model", file, self.folder, Path(self.program))
        clp = next(peer for peer in solvers.peers(self.folder) if peer.name == "clp")
        _, model, *flags = clp.commands(instance)[0]
        self.assertNotIn("MAX", Path(model).read_text())
        self.assertEqual(flags, ["-max", "-solve"])


if __name__ == "__main__":
    unittest.main()
