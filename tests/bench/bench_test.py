"""Tests of the benchmark that need no peer. LP_SOLVE and SHAKEN_SOLVE name the programs."""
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
import work_guard
from answers import faults
from families import FAMILIES
from gains import gains_table
from instance import objective_rhs, prepare
from overheads import TINY_MODEL, TINY_OPTIMUM
from plot import Axes, factors, profile_svg, steps
from process import capture, measure
from results import Run, from_tsv, saved_settings, shifted_mean, summary, to_tsv
from same import difference
from shake import Claim, best_run, consensus, run_driver, verdict
from simulation import Search, from_log, span
from speedup import median_run, speedup_row

TABLE = """\
# a comment
model\tours\tclp\tcbc
first\t1.0000\t4.0000\t-
second\t2.0000\t-\t1.0000
third\t0.5000 WRONG 7\t-\t30.0000 timeout
# peak memory on second\t12 MB\t-\t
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


class Shaking(unittest.TestCase):
    def test_a_stopped_run_must_bracket_the_optimum(self) -> None:
        for sign in (1, -1):
            for bound, best, word in ((9, 11, "timeout"), (10, 10, "timeout"),
                                      (10.1, 11, "WRONG"), (9, 9.9, "WRONG")):
                claim = Claim("suboptimal", 5, sign * best, sign * bound)
                self.assertEqual(verdict(claim, sign * 10, sign, limit=5).split()[0], word)

    def test_an_infeasible_model_has_any_bound_and_no_solution(self) -> None:
        self.assertEqual(verdict(Claim("timeout", 5, None, 99), "infeasible", 1, 5), "timeout")
        self.assertIn("WRONG", verdict(Claim("suboptimal", 5, 3, 2), "infeasible", 1, 5))

    def test_giving_up_before_the_limit_is_a_fault(self) -> None:
        self.assertEqual(verdict(Claim("suboptimal", 1, 11, 9), 10, 1, limit=5), "FAILED")

    def test_the_first_optimum_is_watched_or_else_the_best_solution(self) -> None:
        claims = {"none": Claim("timeout"), "low": Claim("suboptimal", objective=4),
                  "high": Claim("suboptimal", objective=6)}
        self.assertEqual((best_run(claims, 1), best_run(claims, -1)), ("low", "high"))
        claims |= {name: Claim("optimal", objective=5) for name in ("first", "second")}
        self.assertEqual(best_run(claims, 1), "first")
        self.assertEqual(consensus({"only": Claim("infeasible")}, 1), "infeasible")


class Comparing(unittest.TestCase):
    def test_any_byte_or_status_makes_a_difference(self) -> None:
        expected = subprocess.CompletedProcess("", 0, b"a\nb")
        for status, output, word in ((0, b"a\nb", "same"), (0, b"a\nb ", "DIFFERS at line 2"),
                                     (0, b"a\nb\n", "DIFFERS at line 3"), (1, b"a\nb", "STATUS 1")):
            self.assertEqual(difference(expected, subprocess.CompletedProcess("", status, output)),
                             word)
        self.assertEqual(difference(expected, None), "TIMEOUT")


class Simulating(unittest.TestCase):
    def test_each_task_goes_to_the_worker_that_is_free_first(self) -> None:
        self.assertEqual([span([1, 5, 2, 3, 4], workers) for workers in (1, 2, 3, 512)],
                         [15, 9, 6, 5])

    def test_work_outside_the_rounds_is_serial(self) -> None:
        search = Search(total_work=100, rounds=[[20, 20], [10, 30]])
        self.assertEqual([search.speedup(workers) for workers in (1, 2)], [1, 100 / 70])

    def test_the_log_gives_the_rounds_and_the_total(self) -> None:
        rounds = "round of tasks with counted work 3 4\nround of tasks with counted work 5 6 7\n"
        self.assertEqual(from_log(rounds + "counted work 40, greatest depth 2\n"),
                         Search(40, [[3, 4], [5, 6, 7]]))
        self.assertIsNone(from_log(rounds))


class Measuring(unittest.TestCase):
    def test_a_run_is_stopped_at_the_limit(self) -> None:
        self.assertTrue(measure(["sleep", "100"], limit=0.05, repeats=1).timed_out)
        self.assertIsNone(capture(["sleep", "100"], limit=0.05))
        self.assertIsNotNone(capture(["sh", "-c", "kill -KILL $$"], limit=60))

    def test_a_signal_is_a_crash_and_an_error_status_is_not(self) -> None:
        self.assertTrue(measure(["sh", "-c", "kill -TERM $$"], limit=60, repeats=1).crashed)
        self.assertFalse(measure(["sh", "-c", "exit 255"], limit=60, repeats=1).crashed)

    @unittest.skipUnless(shutil.which("time"), "needs GNU time")
    def test_memory_is_that_of_the_child_alone(self) -> None:
        large = measure([sys.executable, "-c", "b'x' * (64 << 20)"], limit=60, repeats=1)
        self.assertGreater(large.megabytes or 0, 64)
        self.assertLess(measure(["true"], limit=60, repeats=1).megabytes or 64, 8)


class GuardingWork(unittest.TestCase):
    def test_luck_passes(self) -> None:
        self.assertEqual(work_guard.faults({"first": 1.5, "second": 0.7}), [])

    def test_one_much_slower_model_fails(self) -> None:
        self.assertEqual(work_guard.faults({"first": 2.5, "second": 0.4}),
                         ["first takes 2.50 times its recorded work"])

    def test_a_general_change_fails_either_way(self) -> None:
        self.assertIn("on average", work_guard.faults({"first": 1.2, "second": 1.2})[0])
        self.assertIn("--record", work_guard.faults({"first": 0.8, "second": 0.8})[0])


class Reporting(unittest.TestCase):
    results = from_tsv(TABLE, "table")

    def test_a_miss_counts_as_the_limit(self) -> None:
        self.assertAlmostEqual(shifted_mean([Run(1), Run(2, "failed")], limit=7, shift=1), 3)

    def test_a_ratio_covers_only_the_models_that_the_peer_ran(self) -> None:
        self.assertEqual(summary(self.results, limit=30, shift=1)[2].split(),
                         ["clp", "1/1", "4.0000", "0.25"])

    def test_a_saved_table_reads_back(self) -> None:
        self.assertEqual(from_tsv(to_tsv(self.results, ["note"]), "saved"), self.results)

    def test_memory_and_settings_read_back(self) -> None:
        self.assertEqual([run.megabytes for run in self.results.runs("ours")], [None, 12, None])
        saved = to_tsv(self.results, summary(self.results, limit=30, shift=0.01))
        self.assertEqual(saved_settings(saved), (30, 0.01))

    def test_a_model_is_easy_if_any_named_solver_solves_it_in_time(self) -> None:
        self.assertEqual(list(self.results.solved_by(["clp", "cbc"], 1).models), ["second"])
        self.assertEqual(list(self.results.solved_by(["clp", "cbc"], 30).models),
                         ["first", "second"])

    def test_a_gain_is_the_ratio_of_the_means(self) -> None:
        results = from_tsv("model\tdefault\tpart\na\t0\t1\nb\t3\t2 timeout", "table")
        self.assertEqual(gains_table(results, {"part": "x,y"}, limit=7, shift=1)[2:],
                         ["| none |  | 2 | 1.000 | 1.00 |",
                          "| part | `--disable x,y` | 1 | 3.000 | 3.00 |"])

    def test_a_speedup_needs_every_run_solved(self) -> None:
        alone = median_run([Run(9), Run(3), Run(2)])
        self.assertEqual(speedup_row("m", alone, Run(2)), "| m | 3.000 | 2.000 | 1.50 |")
        self.assertEqual(speedup_row("m", alone, median_run([Run(1), Run(1, "CRASH"), Run(1)])),
                         "| m | 3.000 | CRASH | - |")

    def test_a_bad_line_is_named(self) -> None:
        for line in ("x\t1\t2", "x\t1\t2\tslow", "x\t1\t2\tnan", "first\t1\t2\t3"):
            with self.assertRaisesRegex(ValueError, "^table:7: "):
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

    def tool(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([sys.executable, "-B", Path(__file__).with_name("run"), *arguments],
                              capture_output=True, text=True)

    def bench(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return self.tool(*arguments, "--solver", self.program, "--against", "", "--repeats", "1")

    def check(self, command: str, *options: str) -> subprocess.CompletedProcess[str]:
        """On two copies of a model, one of them listed with a false optimum."""
        for name in ("right", "wrong"):
            (self.folder / f"{name}.lp").write_text(TINY_MODEL)
        (self.folder / "optima.tsv").write_text(
            f"name\toptimum\nright\t{TINY_OPTIMUM}\nwrong\t{TINY_OPTIMUM + 1}\n")
        return self.tool(command, self.folder, "--solver", self.program, "--jobs", "2", *options)

    def test_each_check_fails_on_a_wrong_answer_alone(self) -> None:
        for command, last_words in (("gains", "| symmetry | `--disable symmetry` | 1 |"),
                                    ("shake", "1 models, 5 runs"),
                                    ("same", "1 models print the same"),
                                    ("threads", "| right | 0."),
                                    ("simulate", "| right | 0.0 | 100.0% | 1 | 1.0 |")):
            with self.subTest(command):
                done = self.check(command, "--skip", "wrong")
                self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
                self.assertIn(last_words, done.stdout)
                done = self.check(command, "--only", "wrong")
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stdout, r"wrong .*WRONG 13")

    def test_gains_can_keep_to_the_solved_models_and_to_given_names(self) -> None:
        done = self.check("gains", "--solved-only", "--limit", "1e-6", "--disable", "rins,rens")
        self.assertIn("The 0 models of 2 that the default solves", done.stdout)
        self.assertEqual(done.stdout.split()[:3], ["model", "default", "rins,rens"])
        done = self.check("gains", "--disable", "cutz")
        self.assertEqual(done.returncode, 2)
        self.assertIn("cutz", done.stderr)

    def test_a_debug_solution_is_read_by_name(self) -> None:
        model, solution = self.folder / "model.lp", self.folder / "solution"
        model.write_text(TINY_MODEL)
        command = [os.environ["SHAKEN_SOLVE"], str(model)]
        run_driver([*command, "--shuffle", "1", "--save", str(solution)], 60)
        self.assertEqual(solution.read_text(), "x 2\ny 0\nz 1\n")
        watched = [*command, "--shuffle", "2", "--watch", str(solution)]
        self.assertEqual(run_driver(watched, 60).answer, TINY_OPTIMUM)
        for text, status in (("z 0\ny 1\nx 0\n", "optimal"), ("x 9\ny 9\nz 9\n", "EXCLUDED"),
                             ("x 2\n", "a value for every column")):
            solution.write_text(text)
            self.assertIn(status, run_driver(watched, 60).status)

    def test_a_saved_race_is_summed_up_in_part(self) -> None:
        (saved := self.folder / "saved.tsv").write_text(TABLE)
        self.assertEqual(self.tool("summary", saved).returncode, 2)
        done = self.tool("summary", saved, "--solved-by", "clp,cbc", "--within", "1",
                         "--shift", "0.01", "--limit", "30")
        self.assertRegex(done.stdout, r"(?s)^1 models: second\n.*ours +1/1 +2.0000 +1.00 +12 MB")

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
