"""--exact, --certificate and --verify."""
import csv
import gzip
import json
import os
import resource
import signal
import subprocess
import threading
import unittest
from fractions import Fraction
from pathlib import Path

from program import PATIENCE, ProgramTest, command, market_split, packing, run

# Both rows bind, at x = 20/11 and y = 17/11.
BLEND = "max: 2 x + 3 y + 0.1; a: 3 x + y <= 7; b: x + 4 y <= 8;"
BLEND_OPTIMUM = "921/110"
KNAPSACK = "max: 3 a + 2 b + 10; cap: 2 a + 2 b <= 5; 3 a <= 5; int a, b;"
KNAPSACK_PROOF = Path(__file__).resolve().parents[1] / "fuzz/seeds/verify/all_reasons.vipr"
NARROWLY_INFEASIBLE = "max: x; x + y >= 1.00000000000000000001; x + y <= 1;"


def words_by_name(text: str) -> dict[str, list[str]]:
    """Of lines with the same first word, the last counts."""
    return {line.split()[0]: line.split()[1:] for line in text.splitlines() if line}


class Printing(ProgramTest):
    def test_values_are_fractions_in_every_dialect(self) -> None:
        for options in ("", "--digits 3", "--compat 4.0", "--compat 5.5", "-ip"):
            with self.subTest(options):
                lines = words_by_name(run(f"--exact -S3 {options}", BLEND).out)
                self.assertEqual([lines[name][-1] for name in ("Value", "x", "y", "a", "b")],
                                 [BLEND_OPTIMUM, "20/11", "17/11", "7", "8"])

    def test_duals_and_their_limits(self) -> None:
        lines = words_by_name(run("--exact -S4", BLEND).out)
        self.assertEqual(lines["a"], ["5/11", "2", "24"])
        self.assertEqual(lines["b"], ["7/11", "7/3", "28"])
        self.assertEqual(lines["x"], ["0", "-1e+24", "1e+24"])
        self.assertRegex(run("--exact -S4 --compat 5.5", BLEND).out, r"\nx +3/4 +9 +-1e\+30\n")
        self.assertEqual(words_by_name(run("--exact -p", BLEND).out)["a"], ["5/11"])

    def test_the_model_means_every_digit(self) -> None:
        self.assertEqual(run("", NARROWLY_INFEASIBLE).status, 0)
        self.assertEqual(run("--exact", NARROWLY_INFEASIBLE).status, 2)
        self.assertEqual(run("--exact -S1 -min", "max: x; 3 x >= 1;").out.split()[-1], "1/3")
        self.assertIn("<stdin>:1:6: error: this number", run("--exact", "min: 1e-400 x;").err)

    def test_a_value_too_small_for_a_double_is_not_zero(self) -> None:
        model = "min: z; x - 1e-200 w >= 0; z - 1e-200 x >= 0; w >= 1;"
        value = words_by_name(run("--exact --nonzero", model).out)["z"][0]
        self.assertEqual(Fraction(value), Fraction(1, 10 ** 400))

    def test_later_objectives(self) -> None:
        model = "max: x; then max: y; 3 x <= 1; x + 7 y <= 1;"
        self.assertIn("objective function 2: 2/21\n", run("--exact", model).out)
        self.assertEqual(json.loads(run("--exact --json", model).out)["exact_later_objectives"],
                         ["2/21"])

    def test_improved_solutions(self) -> None:
        model = BLEND + "int y;"
        out = run("--exact -i", model).out
        self.assertGreaterEqual(out.count("Value of objective function: 71/10\n"), 2)
        last = json.loads(run("--exact -i --json", model).out)["improved_solutions"][-1]
        self.assertEqual((last["exact_objective"], last["exact_values"]), ("71/10", ["2", "1"]))

    def test_a_stopped_run_closes_with_fractions(self) -> None:
        model = market_split(True).replace("min: ", "min: 0.5 ", 1).replace(";", " + 0.25;", 1)
        outcome = run("--exact -S1 -f", model)
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.err, rf"best {outcome.out.split()[-1]}, bound \d+/\d+, gap")

    def test_json_keeps_its_numbers_and_adds_fractions(self) -> None:
        document = json.loads(run("--exact --json -S4", BLEND).out)
        self.assertEqual(document["objective"], 921 / 110)
        self.assertEqual(document["exact_objective"], BLEND_OPTIMUM)
        self.assertEqual(document["exact_best_bound"], BLEND_OPTIMUM)
        x, row = document["variables"][0], document["rows"][1]
        self.assertEqual((x["value"], x["exact_value"]), (20 / 11, "20/11"))
        self.assertEqual((x["exact_cost_limits"], x["exact_dual_limits"]),
                         (["3/4", "9"], [None, None]))
        self.assertEqual((row["exact_dual"], row["exact_dual_limits"]), ("7/11", ["7/3", "28"]))
        self.assertIsNone(json.loads(run("--exact --json", NARROWLY_INFEASIBLE).out)[
            "exact_objective"])
        self.assertNotIn("exact", run("--json -S4 --report", BLEND).out)

    def test_a_report_says_what_the_rounded_one_does(self) -> None:
        model = BLEND.replace("max:", "max: z - w +") + """
            idle: x + y + z >= 0.5; both: 1 <= x - y + z + w <= 9;
            top: 3 z <= 1; far: z <= 2; floor: -7 w <= -1;"""
        exact, rounded = (list(csv.reader(run(f"--csv {option}", model).out.splitlines()))
                          for option in ("--exact", ""))
        self.assertIn(["variable", "z", "1/3"], [line[:3] for line in exact])
        self.assertEqual(len(exact), len(rounded))
        for fraction, number in zip(sum(exact, []), sum(rounded, [])):
            if fraction != number:
                self.assertAlmostEqual(float(Fraction(fraction)), float(number))
        self.assertEqual(words_by_name(run("--exact --report", model).out)["idle"],
                         ["122/33", ">=", "1/2", "211/66", "0", "-inf", "122/33"])

    def test_what_is_not_exact_is_refused(self) -> None:
        for option in ("--canonical", "--solutions 2", "-n 2", "--relax", "--explain", "-S7"):
            for exact in ("--exact", "--certificate p"):
                outcome = run(f"{exact} {option}", BLEND)
                self.assertEqual((outcome.status, outcome.out), (255, ""))
                self.assertRegex(outcome.err, f"^[^\n]*{option.split()[0]} cannot be used with "
                                              f"{exact.split()[0]}\n$")

    def test_a_writer_keeps_every_digit_or_refuses(self) -> None:
        outcome = run("--exact -parse_only -wlp out.lp", "min: x; 3 x >= 1;")
        self.assertEqual((outcome.status, os.listdir()), (255, []))
        self.assertIn("1/3 cannot be written", outcome.err)


class GivenValues(ProgramTest):
    def test_every_exact_layout_reads_back(self) -> None:
        for layout in ("-S4", "--compat 5.5", "--json", "--report", "--csv"):
            with self.subTest(layout):
                Path("s").write_text(run(f"--exact {layout}", BLEND).out)
                outcome = run("--exact --check s", BLEND)
                self.assertEqual((outcome.status, outcome.err), (0, ""))
                self.assertEqual(outcome.out.split()[-1], BLEND_OPTIMUM)
                self.assertEqual(run("--check s", BLEND).objectives(), [8.37273])
                self.assertEqual(run("--start s", BLEND).err, "")

    def test_an_exact_check_has_no_tolerance(self) -> None:
        Path("s").write_text("x 1.81818182\ny 17/11\n")
        self.assertEqual(run("--check s", BLEND).status, 0)
        outcome = run("--exact --check s", BLEND)
        self.assertEqual(outcome.status, 2)
        self.assertIn("over by 3/550000000", outcome.out)

    def test_an_exact_check_knows_every_requirement(self) -> None:
        model = """max: n + s + p + q + r; off: b = 1 -> r <= 0; on: b = 0 -> r >= 2; r <= 0.5;
                   2 <= s <= 3; int n; bin b; sec s; sos1 pair: p:1, q:2;"""
        Path("s").write_text("n 2/3\ns 1/7\np -1/5\nq 1\nr 1\nb 0\n")
        found = json.loads(run("--exact --json --check s", model).out)["violations"]
        self.assertCountEqual(
            [(entry["kind"], entry["name"], entry["exact_excess"]) for entry in found],
            [("row", "on", "-1"), ("upper_bound", "r", "1/2"), ("integer", "n", "-1/3"),
             ("semicontinuous", "s", "1/7"), ("lower_bound", "p", "-1/5"), ("sos", "pair", "1/5")])

    def test_a_fraction_with_no_value_gets_a_warning(self) -> None:
        Path("s").write_text("x 1/0\ny 1\n")
        self.assertIn("s:1:1: warning: expected a name and a finite", run("--check s", BLEND).err)


class Certificates(ProgramTest):
    def test_each_is_accepted(self) -> None:
        for model, status, claim in (
                (BLEND, 0, f"the maximum is {BLEND_OPTIMUM}"),
                (KNAPSACK, 0, "the maximum is 15"),
                ("min: a{1} + b - 1; 3 a{1} + 3 b >= 1;", 0, "the minimum is -2/3"),
                (NARROWLY_INFEASIBLE, 2, "this problem is infeasible"),
                ("max: x; 1 <= 3 x + 3 y <= 2; int x, y;", 2, "this problem is infeasible")):
            with self.subTest(model):
                outcome = run("--certificate p", model)
                self.assertEqual((outcome.status, outcome.err), (status, ""))
                self.assertEqual(outcome.out, run("--exact", model).out)
                self.assertEqual(run("--verify p", model).out, f"Proved: {claim}\n")
                self.assertEqual(os.listdir(), ["p"])

    def test_a_model_beyond_the_format_is_refused(self) -> None:
        for part, words in (("x <= 5; sec x;", "semi-continuous"), ("sos1 s: x:1, y:2;", "sets"),
                            ("then min: x;", "ranked"), ("o = 1 -> x <= 0; bin o;", "indicator")):
            for option in ("--certificate p", "--verify p"):
                outcome = run(option, BLEND + part)
                self.assertEqual((outcome.status, outcome.out, os.listdir()), (255, "", []))
                self.assertRegex(outcome.err, f"VIPR cannot state .*{words}")

    def test_a_run_with_no_proof_leaves_the_file_alone(self) -> None:
        Path("p").write_text("old")
        for option, model, status, cause in (("", "max: x; x - y <= 1;", 3, "unbounded"),
                                             ("-f", market_split(True), 1, "stopped")):
            outcome = run(f"--certificate p {option}", model)
            self.assertEqual(outcome.status, status)
            self.assertRegex(outcome.err, f"no certificate is written to 'p': .*{cause}")
            self.assertEqual((os.listdir(), Path("p").read_text()), (["p"], "old"))
            self.assertIs(json.loads(run(f"--certificate p --json {option}", model).out)[
                "certified"], False)
        self.assertIs(json.loads(run("--certificate p --json", BLEND).out)["certified"], True)

    def test_a_signal_leaves_nothing(self) -> None:
        Path("m.lp").write_text(market_split(True))
        for number in (signal.SIGTERM, signal.SIGKILL):
            with subprocess.Popen(command("--certificate p -i -v0 m.lp"),
                                  stdout=subprocess.PIPE) as process:
                assert process.stdout
                process.stdout.readline()
                process.send_signal(number)
                process.communicate(timeout=PATIENCE)
            self.assertEqual(os.listdir(), ["m.lp"])

    def test_a_failed_write_leaves_nothing(self) -> None:
        outcome = run("--certificate p", packing(8, 12, 12), preexec_fn=lambda: resource.setrlimit(
            resource.RLIMIT_FSIZE, (500, 500)))
        self.assertEqual((outcome.status, outcome.out, os.listdir()), (255, "", []))
        self.assertIn("p: error: cannot write", outcome.err)

    def test_an_unwritable_path_is_found_before_solving(self) -> None:
        for path in ("missing/p", ".", "/dev/fd/99"):
            outcome = run(f"--certificate {path}", market_split(False))
            self.assertEqual(outcome.status, 255)
            self.assertIn(f"{path}: error: cannot write", outcome.err)

    def test_streams_get_the_whole_proof(self) -> None:
        run("--certificate p", KNAPSACK)
        proof = Path("p").read_text()
        self.assertEqual(run("-S0 --certificate /dev/stdout", KNAPSACK).out, proof)
        self.assertEqual(run("--json --certificate /dev/stdout", KNAPSACK).status, 255)
        os.mkfifo("pipe")
        received = []
        reader = threading.Thread(target=lambda: received.append(Path("pipe").read_text()),
                                  daemon=True)
        reader.start()
        run("--certificate pipe", KNAPSACK)
        reader.join(PATIENCE)
        self.assertEqual(received, [proof])


class Verifying(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.proof = KNAPSACK_PROOF.read_text()
        Path("p").write_text(self.proof)

    def test_it_prints_the_claim(self) -> None:
        for ends, claim in (("-5 -5", "the maximum is 15"),
                            ("-6 -9/2", "the maximum is between 29/2 and 16"),
                            ("-5 inf", "no solution has an objective above 15"),
                            ("-inf -5", "some solution has an objective of at least 15")):
            Path("p").write_text(self.proof.replace("range -5 -5", f"range {ends}"))
            outcome = run("--verify p", KNAPSACK)
            self.assertEqual((outcome.status, outcome.out), (0, f"Proved: {claim}\n"))

    def test_it_names_the_first_step_that_fails(self) -> None:
        Path("p").write_text(self.proof.replace("left G -5", "left G -4"))
        outcome = run("--verify p", KNAPSACK)
        self.assertEqual(outcome.status, 2)
        self.assertEqual(outcome.out,
                         "This proof fails\np:19: at 'left': the sum gives >= -5, and not >= -4\n")
        document = json.loads(run("--verify p --json", KNAPSACK).out)
        self.assertEqual((document["status"], document["proof"]["line"], document["proof"]["step"]),
                         ("not_proved", 19, "left"))

    def test_json_has_the_claim(self) -> None:
        document = json.loads(run("--verify p --json", KNAPSACK).out)
        self.assertEqual((document["status"], document["objective"], document["exact_best_bound"]),
                         ("proved", 15, "15"))
        self.assertEqual(document["proof"], {"claim": "optimal", "derivations": 8})

    def test_options_that_change_the_model_count(self) -> None:
        for option in ("-noint", "-min"):
            self.assertEqual(run(f"--verify p {option}", KNAPSACK).status, 2)

    def test_gzip(self) -> None:
        packed = gzip.compress(self.proof.encode())
        Path("p").write_bytes(packed)
        self.assertEqual(run("--verify p", KNAPSACK).status, 0)
        Path("p").write_bytes(packed[:-4])
        outcome = run("--verify p", KNAPSACK)
        self.assertEqual((outcome.status, outcome.out), (255, ""))
        self.assertIn("damaged", outcome.err)

    def test_a_file_that_cannot_be_read_is_an_error(self) -> None:
        for path, cause in (("missing", "cannot open"), (".", "cannot read")):
            outcome = run(f"--verify {path}", KNAPSACK)
            self.assertEqual(outcome.status, 255)
            self.assertIn(f"{path}: error: {cause}", outcome.err)
        self.assertIn("exceeds the limit", run("--verify /dev/zero", KNAPSACK).out)

    def test_options_that_ask_for_something_else_are_refused(self) -> None:
        for option in ("--certificate q", "--check p", "-parse_only", "--csv"):
            self.assertEqual(run(f"--verify p {option}", KNAPSACK).status, 255, option)


if __name__ == "__main__":
    unittest.main()
