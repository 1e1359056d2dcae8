"""Time limits, signals, failed writes and lack of memory each end the program in good order."""
import json
import os
import resource
import signal
import subprocess
import unittest
from pathlib import Path

from program import BAKERY, PATIENCE, PROGRAM, ProgramTest, command, market_split, packing, run

SIGNALS = signal.SIGINT, signal.SIGTERM
SANITIZED = b"__asan_init" in Path(PROGRAM).read_bytes()


class Stopping(ProgramTest):
    def start(self, options: str) -> "subprocess.Popen[str]":
        pipe = subprocess.PIPE
        process = subprocess.Popen(command(options), stdin=pipe, stdout=pipe, stderr=pipe,
                                   text=True)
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

    def test_a_full_disk_is_an_error(self) -> None:
        for options in "", "--json", "-h", "-S0 -wlp /dev/stdout":
            with open("/dev/full", "wb") as full:
                outcome = run(options, BAKERY, stdout=full)
            self.assertEqual(outcome.status, 255)
            self.assertRegex(outcome.err, r"\A.*No space left on device\n\Z")

    def test_a_file_that_cannot_be_finished_is_left_as_it_was(self) -> None:
        Path("old.lp").write_text("old")
        outcome = run("-wlp old.lp", packing(30, 30),
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual((outcome.status, outcome.out), (255, ""))
        self.assertEqual((os.listdir(), Path("old.lp").read_text()), (["old.lp"], "old"))

    @unittest.skipIf(SANITIZED, "AddressSanitizer cannot start under a cap on address space")
    def test_lack_of_memory(self) -> None:
        def cap_memory() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (40 << 20, 40 << 20))

        model = "max: ;\n" + "".join(f"x{i}+y{i}<=1;\n" for i in range(400_000))
        outcome = run("", model, preexec_fn=cap_memory)
        self.assertEqual((outcome.status, outcome.out), (254, ""))
        self.assertIn("out of memory", outcome.err)
        document = json.loads(run("--json", model, preexec_fn=cap_memory).out)
        self.assertEqual(document["status"], "out_of_memory")


if __name__ == "__main__":
    unittest.main()
