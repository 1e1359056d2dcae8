"""-AMPL. The binary seeds of the fuzzer are the text ones, as AMPL's library writes them."""
import os
import pty
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM, Outcome, ProgramTest, run

SEEDS = Path(__file__).resolve().parents[1] / "fuzz/seeds/nl"
MIX = (SEEDS / "mix.nl").read_text()


def answer(model: str | bytes, keywords: str = "", environment: str = "") -> Outcome:
    """Gives the .sol file in place of standard output."""
    Path("m.sol").unlink(missing_ok=True)
    Path("m.nl").write_bytes(model.encode() if isinstance(model, str) else model)
    done = run(f"m -AMPL {keywords}", env=os.environ | {"lp_solve_options": environment})
    written = Path("m.sol").read_text() if Path("m.sol").exists() else ""
    return Outcome(done.status, written, done.err)


class Ampl(ProgramTest):
    def assert_refused(self, model: str | bytes, cause: str, keywords: str = "") -> None:
        done = answer(model, keywords)
        self.assertEqual((done.status, done.out), (255, ""))
        self.assertIn(cause, done.err)

    def test_the_answer_has_duals_values_and_reduced_costs(self) -> None:
        done = answer(MIX)
        message, rest = done.out.split("\n\n")
        self.assertRegex(message, r"^lp_solve \S+: optimal solution; objective 13.75$")
        self.assertEqual(rest.split("\n"), [
            "Options", "3", "1", "1", "0", "3", "3", "3", "3", "0.5", "0", "-1.5", "2", "1.75",
            "0.75", "objno 0 0", "suffix 4 3 3 0 0", "rc", "0 4", "1 0", "2 0", ""])
        self.assertEqual((done.status, done.err), (0, ""))

    def test_every_form_of_a_file_gives_the_same_answer(self) -> None:
        self.assertEqual(answer(MIX.replace("\n", "\r\n").strip()), answer(MIX))
        for name in "mix", "set":
            self.assertEqual(answer((SEEDS / f"{name}_binary.nl").read_bytes()),
                             answer((SEEDS / f"{name}.nl").read_bytes()))

    def test_integers_and_sets_count(self) -> None:
        self.assertIn("objective 13\n", answer((SEEDS / "set.nl").read_text()).out)
        integer = MIX.replace(" 0 0 0 0 0\t#", " 0 2 0 0 0\t#")
        self.assertIn("objective 13\n", answer(integer).out)
        self.assertIn("objective 13.75\n", answer(integer, "noint").out)

    def test_each_outcome_has_its_number_and_the_exit_status_0(self) -> None:
        unbounded = MIX.replace("r\n1 5\n0 2 20", "r\n3\n3")
        for model, keywords, number in [(MIX.replace("0 2 20", "2 99"), "", 200),
                                        (unbounded, "", 300), (MIX, "work_limit=1e-9", 470)]:
            done = answer(model, keywords)
            self.assertEqual(done.status, 0)
            self.assertTrue(done.out.endswith(f"\n3\n0\n3\n0\nobjno 0 {number}\n"), done.out)

    def test_keywords_come_from_the_environment_and_then_the_command(self) -> None:
        self.assertIn("objno 0 200", answer(MIX, environment="timelim 5 b=14").out)
        self.assertIn("objno 0 0", answer(MIX, "b=13 min=False", environment="b=14").out)
        self.assert_refused(MIX, "unknown keyword 'speed'", "speed=9")
        self.assert_refused(MIX, "timeout needs a value", "timeout")

    def test_what_is_not_linear_is_refused_by_name(self) -> None:
        squared = MIX.replace("n0\nC2", "o5\nv0\nn2\nC2")
        self.assert_refused(squared, "m.nl:14:1: error: constraint 1 is nonlinear")
        Path("m.row").write_text("c\nd\ne\nprofit\n")
        named = squared.replace(" 0 0\n 0 0 0 0 0\nC0", " 6 1\n 0 0 0 0 0\nC0")
        self.assert_refused(named, "constraint 'd' is nonlinear")
        self.assert_refused(MIX.replace("n5", "v0"), "objective 0 is nonlinear")
        self.assert_refused(MIX.replace("4 1\nb", "5 1 1\nb"), "complementarity")

    def test_a_damaged_file_is_refused(self) -> None:
        self.assert_refused(MIX.replace("1 3\nJ2", "7 3\nJ2"), "there is no variable 7")
        self.assert_refused(MIX.replace("1 3\nJ2", "1 nan\nJ2"), "expected a number")
        self.assert_refused(MIX.replace("1 3\nJ2", "0 3\nJ2"), "has this variable twice")
        self.assert_refused(MIX.replace(" 3 3 1", " 2000000000 3 1"), "too short")
        self.assert_refused(MIX.replace(" 3 3 1", " 3000000000 3 1"), "2^31 - 1")
        binary = (SEEDS / "mix_binary.nl").read_bytes()
        for size in range(0, len(binary), 9):
            self.assert_refused(binary[:size], "m.nl")
        self.assert_refused(MIX[:MIX.index("G0")], "the number of terms")

    def test_a_lone_v_gives_the_version_without_waiting_for_a_terminal(self) -> None:
        ends = pty.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        done = subprocess.run([PROGRAM, "-v"], stdin=ends[1], capture_output=True, timeout=60)
        self.assertRegex(done.stderr.decode(), r"^lp_solve \d+\.\d+")
        self.assertEqual(run("-v", "max: x; x <= 2;").objectives(), [2])


if __name__ == "__main__":
    unittest.main()
