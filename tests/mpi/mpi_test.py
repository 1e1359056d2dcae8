"""lp_solve_mpi against the plain program, on this machine and on two network namespaces of it."""
import os
import random
import re
import shutil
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
# no rank, and each must end by itself. A shell would leave its background job deaf to SIGINT.
WATCH_RANK = """
env --default-signal "$@" & echo $! > "pid$OMPI_COMM_WORLD_RANK"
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


def capture(command: list[str], text: str = "") -> "subprocess.CompletedProcess[str]":
    return subprocess.run(command, input=text, text=True, capture_output=True, env=ENVIRONMENT,
                          timeout=PATIENCE, check=False)


def on_ranks(ranks: int, program: str = "LP_SOLVE_MPI") -> list[str]:
    return [os.environ["MPIRUN"], "-n", str(ranks), os.environ[program]]


def run(ranks: int, model: str, *options: str) -> tuple[int, str]:
    """With no ranks, runs the plain program."""
    done = capture([*(on_ranks(ranks) if ranks else [os.environ["LP_SOLVE"]]), *options], model)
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
            done = capture([*on_ranks(ranks), *options], model)
            self.assertEqual((done.returncode, done.stdout), expected)
            self.assertNotIn("lp_solve: warning", done.stderr)

    def test_counted_limits_and_further_solves_are_the_same_on_ranks(self) -> None:
        ranked = market_split(3, 22) + "then max: x0 + x1; x2 = 1 -> x3 + x4 <= 1;"
        for model, options, status in ((market_split(5, 40), "--work-limit 0.1 -i --json", 1),
                                       (market_split(5, 40), "--node-limit 4000 --json", 1),
                                       (ranked, "--canonical --solutions 2 --json", 0)):
            expected = run(0, model, *options.split())
            self.assertEqual(expected[0], status)
            self.assertEqual(run(2, model, *options.split()), expected)

    def test_ranks_that_would_idle_get_a_warning(self) -> None:
        for declaration, option, value, cause in (
                ("", "-S1", "1.5", "the model is linear"),
                ("int x;", "--textbook", "1", "the textbook search cannot be shared")):
            done = capture([*on_ranks(2), "-S1", option], "max: x; 2 x + y <= 3;" + declaration)
            self.assertEqual((done.returncode, done.stdout),
                             (0, f"\nValue of objective function: {value}\n"))
            self.assertIn(f"warning: {cause}, so only one of the 2 ranks has work", done.stderr)

    def test_a_rank_with_no_room_for_a_message_holds_up_no_other(self) -> None:
        done = capture(on_ranks(3, "CLUSTER_TEST"))
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(done.stdout.count("PASSED"), 3)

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


class TwoHostsTest(unittest.TestCase):
    """Each host is a network namespace, whose only way out is a cable to the other."""

    def ip(self, words: str) -> str:
        done = capture(["ip", *words.split()])
        if done.returncode != 0:
            self.skipTest(f"cannot make a test network: ip {words}: {done.stderr.strip()}")
        return done.stdout

    def setUp(self) -> None:
        if not shutil.which("ip"):
            self.skipTest("cannot make a test network without iproute2")
        self.near, self.far = (f"lp_solve_{os.getpid()}_{end}" for end in ("near", "far"))
        for host in self.near, self.far:
            self.ip(f"netns add {host}")
            self.addCleanup(subprocess.check_call, ["ip", "netns", "delete", host])
        self.ip(f"-n {self.near} link add cable type veth peer name cable netns {self.far}")
        for host, address in (self.near, "192.0.2.1"), (self.far, "192.0.2.2"):
            self.ip(f"-n {host} address add {address}/24 dev cable")
            self.ip(f"-n {host} link set cable up")
            self.ip(f"-n {host} link set lo up")
        self.ip(f"netns exec {self.far} unshare --uts hostname far")

    def test_two_hosts_print_the_same_as_one(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        # This stands in for ssh. MPI tells hosts apart by name, so the far one gets its own.
        agent = Path(folder.name) / "agent"
        agent.write_text(f'#!/bin/sh\nshift\nexec ip netns exec {self.far} unshare --uts '
                         'sh -c "hostname far; $*"\n')
        agent.chmod(0o755)
        model, options = market_split(4, 25), ("-S3", "-i", "--digits", "17")
        done = capture(
            ["ip", "netns", "exec", self.near, os.environ["MPIRUN"],
             *"--host localhost,192.0.2.2 --bind-to none --mca btl self,tcp".split(),
             *"--mca btl_tcp_if_include cable --mca oob_tcp_if_include cable".split(),
             "--mca", "plm_rsh_agent", str(agent), *on_ranks(2)[1:], *options], model)
        self.assertEqual((done.returncode, done.stdout), run(0, model, *options), done.stderr)
        self.assertNotIn("lp_solve: warning", done.stderr)
        # Starting a rank takes about 4,000 bytes; the rest is its share of the tree.
        sent = self.ip(f"netns exec {self.far} cat /sys/class/net/cable/statistics/tx_bytes")
        self.assertGreater(int(sent), 50_000)


if __name__ == "__main__":
    unittest.main()
