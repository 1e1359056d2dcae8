"""lp_solve_mpi on this one machine, against the plain program."""
import os
import random
import subprocess
import unittest

# Open MPI's settings for more ranks than cores, for a root user, and for shared memory alone.
ENVIRONMENT = os.environ | {
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
}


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
                          timeout=300, check=False)
    return done.returncode, done.stdout


class MpiTest(unittest.TestCase):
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

    def test_a_time_limit_ends_every_rank_with_the_best_solution(self) -> None:
        status, output = run(4, market_split(7, 60), "-timeout", "3")
        self.assertEqual(status, 1)
        self.assertIn("Suboptimal solution", output)


if __name__ == "__main__":
    unittest.main()
