"""lp_solve_mpi on this one machine, against the plain program."""
import os
import random
import re
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

# Open MPI's settings for more ranks than cores, for a root user, and for shared memory alone.
ENVIRONMENT = os.environ | {
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
}
PATIENCE = 300  # seconds; only a hang takes this long

# Runs a rank and notes its process and its exit status. As this shell itself succeeds, mpirun kills
# no rank, and each must end by itself.
WATCH_RANK = """
"$@" & echo $! > "pid$OMPI_COMM_WORLD_RANK"
wait $!; echo $? > "status$OMPI_COMM_WORLD_RANK"
"""


def market_split(rows: int, cols: int) -> str:
    """Cornuejols and Dawande's small model with a large tree."""
    draw = random.Random(1)
    lines = ["min: " + " + ".join(f"s{row}" for row in range(rows)) + ";"]
    for row in range(rows):
        weights = [draw.randrange(100) for _ in range(cols)]
        terms = " + ".join(f"{weight} x{col}" for col, weight in enumerate(weights))
        lines.append(f"{terms} + s{row} = {sum(weights) // 2};")
    lines.append("bin " + ", ".join(f"x{col}" for col in range(cols)) + ";")
    return "\n".join(lines)


def run(ranks: int, model: str, *options: str) -> tuple[int, str]:
    """With no ranks, runs the plain program."""
    command = [os.environ["MPIRUN"], "-n", str(ranks), os.environ["LP_SOLVE_MPI"]]
    done = subprocess.run([*(command if ranks else [os.environ["LP_SOLVE"]]), *options],
                          input=model, text=True, capture_output=True, env=ENVIRONMENT,
                          timeout=PATIENCE, check=False)
    return done.returncode, done.stdout


class MpiTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def start_watched(self, model: str, *options: str) -> "subprocess.Popen[str]":
        """On three ranks."""
        (self.folder / "model.lp").write_text(model)
        process = subprocess.Popen(
            [os.environ["MPIRUN"], "-n", "3", "sh", "-c", WATCH_RANK, "sh",
             os.path.abspath(os.environ["LP_SOLVE_MPI"]), "model.lp", *options],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
            cwd=self.folder, env=ENVIRONMENT)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.terminate)
        return process

    def finish(self, process: "subprocess.Popen[str]") -> tuple[list[int], str]:
        """Each rank's exit status, and the output."""
        output = process.communicate(timeout=PATIENCE)[0]
        self.assertEqual(process.returncode, 0)
        return [int(path.read_text()) for path in sorted(self.folder.glob("status*"))], output

    def test_any_number_of_ranks_prints_the_same(self) -> None:
        model, options = market_split(4, 27), ("-S3", "-i", "--digits", "17")
        expected = run(0, model, *options)
        self.assertEqual(expected[0], 0)
        for ranks in (1, 2, 4):
            self.assertEqual(run(ranks, model, *options), expected)

    def test_a_linear_model_needs_no_followers(self) -> None:
        self.assertEqual(run(2, "max: x; 2 x + y <= 3;", "-S1"),
                         (0, "\nValue of objective function: 1.5\n"))

    def test_bad_input_ends_every_rank(self) -> None:
        self.assertEqual(run(4, "max: x y z <="), (255, ""))
        self.assertEqual(self.finish(self.start_watched("max: x y z <=")), ([255, 0, 0], ""))

    def test_a_time_limit_ends_every_rank_with_the_best_solution(self) -> None:
        statuses, output = self.finish(self.start_watched(market_split(7, 60), "-timeout", "3"))
        self.assertEqual(statuses, [1, 0, 0])
        self.assertIn("Suboptimal solution", output)

    def test_a_time_limit_while_rank_0_reads_ends_the_run(self) -> None:
        os.mkfifo(self.folder / "silent")
        self.assertEqual(run(2, "", str(self.folder / "silent"), "-timeout", "0.1"),
                         (7, "Timeout\n"))

    def test_a_signal_to_rank_0_ends_every_rank_with_the_best_solution(self) -> None:
        for number in signal.SIGINT, signal.SIGTERM:
            process = self.start_watched(market_split(7, 60), "-v5", "-S1")
            assert process.stderr
            # By this many nodes the ranks share the tree.
            logged = (re.search(r"(\d+) nodes .* best (\d+)", line) for line in process.stderr)
            best = next(int(match[2]) for match in logged if match and int(match[1]) > 100_000)
            os.kill(int((self.folder / "pid0").read_text()), number)
            statuses, output = self.finish(process)
            self.assertEqual(statuses, [1, 0, 0])
            self.assertRegex(output, r"\ASuboptimal solution\n\nValue of objective function: ")
            self.assertLessEqual(float(output.split()[-1]), best)


if __name__ == "__main__":
    unittest.main()
