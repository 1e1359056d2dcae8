"""What only a person at a terminal sees."""
import os
import pty
import re
import select
import signal
import subprocess
import unittest
from pathlib import Path

from program import BAKERY, PATIENCE, ProgramTest, command, market_split, run


class Terminal(ProgramTest):
    def start(self, options: str) -> "subprocess.Popen[str]":
        """Standard input and standard error are a terminal."""
        self.screen, line = pty.openpty()
        self.addCleanup(os.close, self.screen)
        self.addCleanup(os.close, line)
        self.shown = ""
        process = subprocess.Popen(command(options), stdin=line, stderr=line,
                                   stdout=subprocess.PIPE, text=True)
        self.addCleanup(process.kill)
        return process

    def wait_for(self, pattern: str) -> None:
        while not re.search(pattern, self.shown):
            self.assertTrue(select.select([self.screen], [], [], PATIENCE)[0], self.shown)
            self.shown += os.read(self.screen, 4096).decode()

    def test_a_hint_says_that_a_model_is_awaited(self) -> None:
        process = self.start("")
        self.wait_for("waiting for a model")
        os.write(self.screen, BAKERY.encode() + b"\x04")
        piped = run("", BAKERY)
        self.assertEqual(process.communicate(timeout=PATIENCE)[0], piped.out)
        self.assertEqual(piped.err, "")

    def test_a_model_without_an_optimum_gets_a_hint(self) -> None:
        for model, hint in (("max: x; x + y <= -1;", "conflict"), ("max: x;", "without limit")):
            Path("model.lp").write_text(model)
            self.start("model.lp").communicate(timeout=PATIENCE)
            self.wait_for(f"add --explain .* {hint}")
            self.assertEqual(run("model.lp").err, "")
            for options in ("--explain", "--json", "-v1"):
                self.start(f"{options} model.lp").communicate(timeout=PATIENCE)
                self.assertFalse(select.select([self.screen], [], [], 0)[0], options)

    def test_a_long_solve_shows_one_line_and_erases_it(self) -> None:
        Path("model.lp").write_text(market_split(with_slack=True))
        process = self.start("model.lp")
        self.wait_for(r"\r\d+\.\ds  \d+ nodes .* best \d+, bound \S+, gap \S+%")
        process.send_signal(signal.SIGINT)
        self.assertNotIn("\r", process.communicate(timeout=PATIENCE)[0])
        self.wait_for(r"\r +\rlp_solve: stopped by a signal, best \d+, bound \S+, gap \S+%\r\n\Z")
        self.assertEqual(self.shown.count("\n"), 1)
        self.assertNotRegex(self.shown, r"\r0\.")


if __name__ == "__main__":
    unittest.main()
