"""Time limits, signals, failed writes and lack of memory each end the program in good order."""
import fcntl
import gzip
import json
import os
import resource
import signal
import subprocess
import unittest
from collections.abc import Callable
from pathlib import Path

from program import BAKERY, PATIENCE, PROGRAM, ProgramTest, command, market_split, packing, run

SIGNALS = signal.SIGINT, signal.SIGTERM, signal.SIGHUP
SANITIZED = b"__asan_init" in Path(PROGRAM).read_bytes()
CAPS_MEMORY = unittest.skipIf(SANITIZED, "AddressSanitizer cannot start under a cap on memory")


def memory_cap(megabytes: int) -> Callable[[], None]:
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))


class Stopping(ProgramTest):
    def start(self, options: str, ignored: int | None = None) -> "subprocess.Popen[str]":
        def ignore_signal() -> None:
            if ignored is not None:
                signal.signal(ignored, signal.SIG_IGN)

        pipe = subprocess.PIPE
        process = subprocess.Popen(command(options), stdin=pipe, stdout=pipe, stderr=pipe,
                                   text=True, preexec_fn=ignore_signal)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def signal_after(self, logged: str, number: int, model: str) -> tuple[int, str]:
        Path("model.lp").write_text(model)
        process = self.start("-v4 -S1 model.lp")
        assert process.stderr
        self.assertTrue(any(logged in line for line in process.stderr))
        process.send_signal(number)
        process.send_signal(number)  # as timeout(1) does
        out = process.communicate(timeout=PATIENCE)[0]
        return process.returncode, out

    def test_a_signal_keeps_the_best_solution(self) -> None:
        for number in SIGNALS:
            status, out = self.signal_after("improved", number, market_split(with_slack=True))
            self.assertEqual(status, 1)
            self.assertRegex(out, r"\ASuboptimal solution\n\nValue of objective function: \d+\n\Z")

    def test_a_signal_before_any_solution(self) -> None:
        for number in SIGNALS:
            self.assertEqual(self.signal_after("model", number, market_split(with_slack=False)),
                             (6, "User aborted\n"))

    def test_a_signal_that_the_parent_ignores_stays_ignored(self) -> None:
        for number in SIGNALS:
            process = self.start("-S1", ignored=number)
            assert process.stdin
            process.stdin.write(" " * 2 ** 21)  # more than a pipe holds, so reading has begun
            process.stdin.flush()
            process.send_signal(number)
            self.assertEqual(process.communicate("max: x; x <= 4;", timeout=PATIENCE),
                             ("\nValue of objective function: 4\n", ""))

    def test_counted_limits_give_the_same_bytes_on_any_number_of_threads(self) -> None:
        for limit in "--work-limit 0.08", "--node-limit 3000":
            outcomes = {run(f"{limit} -i --json --threads {threads}", market_split(with_slack=True))
                        for threads in (1, 2, 5)}
            self.assertEqual([outcome.status for outcome in outcomes], [1])
            answer = json.loads(outcomes.pop().out)
            objectives = [solution["objective"] for solution in answer["improved_solutions"]]
            self.assertEqual(objectives, sorted(set(objectives), reverse=True))

    def test_the_node_limit_is_met_exactly(self) -> None:
        for options, nodes in ("", 1), ("", 37), ("", 5001), ("--textbook", 37):
            outcome = run(f"{options} --json --node-limit {nodes}", market_split(with_slack=False))
            answer = json.loads(outcome.out)
            self.assertEqual((outcome.status, answer["stopped_by"], answer["counts"]["nodes"]),
                             (7, "node_limit", nodes))

    def test_the_work_limit_stops_a_linear_model_and_the_plain_search(self) -> None:
        for options, model in ("", packing(60, 60)), ("--textbook", market_split(with_slack=False)):
            outcome = run(f"{options} --work-limit 1e-5", model)
            self.assertEqual((outcome.status, outcome.out), (7, "Timeout\n"))
            self.assertRegex(outcome.err, "^lp_solve: stopped at the work limit, no solution")

    def test_the_closing_line_has_the_reason_and_a_rounded_bound(self) -> None:
        model = "max: 5 x + 4 y + 3 z; 6 x + 5 y + 4 z <= 21; x <= 9; int x, y, z;"
        for option, reason in (("-f", "at the first solution"), ("-o 1", "at the target of -o")):
            self.assertEqual(run(f"--textbook {option}", model).err,
                             f"lp_solve: stopped {reason}, best 15, bound 17, gap 11.8%\n")
        self.assertEqual(run("--textbook -f -v1", model).err, "")
        self.assertEqual(run("", model).err, "")
        self.assertRegex(run("-gr 0.5", packing(5, 30, 30)).err,
                         r"\Alp_solve: stopped within the allowed gap, best \d+, bound \d+, gap")

    def test_a_signal_while_waiting_for_input(self) -> None:
        process = self.start("--json")
        assert process.stdin and process.stdout
        process.stdin.write(" " * 2 ** 21)  # more than a pipe holds, so reading has begun
        process.stdin.flush()
        process.send_signal(signal.SIGTERM)
        self.assertEqual(process.wait(PATIENCE), 6)
        self.assertEqual(json.load(process.stdout)["status"], "interrupted")

    def test_the_time_limit_while_waiting_for_input(self) -> None:
        process = self.start("-timeout 0.05")
        assert process.stdout
        self.assertEqual((process.wait(PATIENCE), process.stdout.read()), (7, "Timeout\n"))
        self.assertEqual(process.communicate()[1],
                         "lp_solve: stopped at the time limit, no solution\n")

    def test_a_signal_while_waiting_for_a_start(self) -> None:
        Path("model.lp").write_text(BAKERY)
        os.mkfifo("start")
        for option in "--start", "-rbas":
            process = self.start(f"{option} start model.lp")
            with open("start", "w"):  # returns once the program has opened the other end
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.communicate(timeout=PATIENCE)[0], "User aborted\n")
            self.assertEqual(process.returncode, 6)

    def test_a_stop_while_waiting_for_a_start_keeps_what_is_known(self) -> None:
        Path("model.lp").write_text(BAKERY + "\nint nowhere;")
        os.mkfifo("start")

        def stopped_output(options: str) -> str:
            process = self.start(f"{options} --start start model.lp")
            with open("start", "w"):
                process.send_signal(signal.SIGINT)
                return process.communicate(timeout=PATIENCE)[0]

        self.assertRegex(stopped_output("-plp"), r"(?s)^\nModel name.*User aborted\n$")
        answer = json.loads(stopped_output("--json"))
        self.assertEqual((answer["status"], answer["model"]["sense"]), ("interrupted", "max"))
        self.assertIn("nowhere", answer["warnings"][0])

    def test_a_signal_while_a_model_is_written_leaves_the_old_file(self) -> None:
        # The warnings about these names, which repeat a long path, fill a small pipe. That holds
        # the program in the middle of its writing.
        names = "".join(f" {i}x cost 1\n" for i in range(9))
        Path("model.mps").write_text(f"NAME\nROWS\n N cost\nCOLUMNS\n{names}ENDATA\n")
        Path("old.lp").write_text("old")
        reader, writer = os.pipe()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, writer)
        fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, 4096)
        with subprocess.Popen(command(f"model.mps -wlp {'./' * 1500}old.lp"), text=True,
                              stdout=subprocess.PIPE, stderr=writer) as process:
            try:
                os.read(reader, 1)
                process.send_signal(signal.SIGTERM)
                self.assertEqual(process.communicate(timeout=PATIENCE)[0], "User aborted\n")
            finally:
                process.kill()
        self.assertEqual((sorted(os.listdir()), Path("old.lp").read_text()),
                         (["model.mps", "old.lp"], "old"))

    def test_the_time_limit_in_the_search(self) -> None:
        outcome = run("-timeout 0.1", market_split(with_slack=False))
        self.assertEqual((outcome.status, outcome.out), (7, "Timeout\n"))

    def test_improved_solutions_are_flushed_and_a_closed_pipe_ends_the_search(self) -> None:
        Path("model.lp").write_text(market_split(with_slack=True))
        process = self.start("--textbook -i model.lp")
        assert process.stdout
        self.assertEqual(process.stdout.read(6), "\nValue")
        process = self.start("-d model.lp")
        assert process.stdout and process.stderr
        process.stdout.close()
        self.assertEqual(process.wait(PATIENCE), 255)
        self.assertIn("Broken pipe", process.stderr.read())

    def test_a_pipe_that_is_closed_before_the_result_is_an_error(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for options in "", "--json", "-S0 -wlp /dev/stdout":
            outcome = run(options, BAKERY, stdout=writer)
            self.assertEqual(outcome.status, 255)
            self.assertRegex(outcome.err, r"\A.*Broken pipe\n\Z")

    def test_a_full_disk_is_an_error(self) -> None:
        for options in "", "--json", "-h", "-S0 -wlp /dev/stdout":
            with open("/dev/full", "wb") as full:
                outcome = run(options, BAKERY, stdout=full)
            self.assertEqual(outcome.status, 255)
            self.assertRegex(outcome.err, r"\A.*No space left on device\n\Z")

    def test_a_file_that_cannot_be_finished_is_left_as_it_was(self) -> None:
        Path("old").write_text("; as it was")
        for option in "-wlp", "-wmps", "-wfmps", "-wxli xli_CPLEX", "-wbas", "-wpar":
            outcome = run(f"{option} old", packing(30, 30),
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50)))
            self.assertEqual((outcome.status, outcome.out), (255, ""))
            self.assertIn("old: error: cannot write: File too large", outcome.err)
            self.assertEqual((os.listdir(), Path("old").read_text()), (["old"], "; as it was"))

    @CAPS_MEMORY
    def test_lack_of_memory(self) -> None:
        model = "max: ;\n" + "".join(f"x{i}+y{i}<=1;\n" for i in range(400_000))
        outcome = run("", model, preexec_fn=memory_cap(40))
        self.assertEqual((outcome.status, outcome.out), (254, ""))
        self.assertIn("out of memory", outcome.err)
        document = json.loads(run("--json", model, preexec_fn=memory_cap(40)).out)
        self.assertEqual(document["status"], "out_of_memory")

    @CAPS_MEMORY
    def test_lack_of_memory_in_the_tree(self) -> None:
        outcome = run("-v4 --threads 4 --disable plunging", market_split(with_slack=True),
                      preexec_fn=memory_cap(16))
        self.assertEqual((outcome.status, outcome.out), (254, ""))
        self.assertRegex(outcome.err, r"(?s)improved solution.*error: out of memory\n\Z")

    @CAPS_MEMORY
    def test_a_gzip_bomb_is_refused_by_name_in_little_memory(self) -> None:
        outcome = run("", gzip.compress(b" " * 2 ** 24) * 257, preexec_fn=memory_cap(256))
        self.assertEqual((outcome.status, outcome.out), (255, ""))
        self.assertIn("limit of 4 GiB when unpacked", outcome.err)


if __name__ == "__main__":
    unittest.main()
