"""Runs each line of cases/*/cases.tsv.

The fields of a line, with tabs between, are a model, the options, the exit status and the checks.
The model takes the place of {} in the options, or else goes to standard input. A check is one of:

    stdout FILE     standard output equals the file
    silent          standard output is empty
    value NUMBER    the last objective printed is the number
    line PATTERN    a whole line of standard output matches
    no-line PATTERN no line does
    stderr PATTERN  some part of standard error matches, in either case
"""
import re
import unittest
from pathlib import Path

from program import CASES, Outcome, run


class Cases(unittest.TestCase):
    def check(self, check: str, outcome: Outcome, folder: Path) -> None:
        kind, _, operand = check.partition(" ")
        whole_line = f"(?m)^(?:{operand})$"
        if kind == "stdout":
            self.assertEqual(outcome.out, (folder / operand).read_text())
        elif kind == "silent":
            self.assertEqual(outcome.out, "")
        elif kind == "value":
            self.assertAlmostEqual(outcome.objectives()[-1], float(operand),
                                   delta=1e-8 * max(1, abs(float(operand))))
        elif kind == "line":
            self.assertRegex(outcome.out, whole_line)
        elif kind == "no-line":
            self.assertNotRegex(outcome.out, whole_line)
        elif kind == "stderr":
            self.assertRegex(outcome.err, re.compile(operand, re.IGNORECASE))
        else:
            self.fail(f"there is no check called {kind}")

    def run_case(self, line: str, folder: Path) -> None:
        model, options, status, *checks = line.split("\t")
        piped = b"" if "{}" in options else (folder / model).read_bytes()
        if "\tvalue " in line:
            options += " --digits 15"
        outcome = run(options.replace("{}", model), piped, cwd=folder)
        self.assertEqual(outcome.status, int(status), outcome.err)
        for check in checks:
            self.check(check, outcome, folder)

    def test_every_case(self) -> None:
        tables = sorted(CASES.glob("*/cases.tsv"))
        self.assertTrue(tables)
        for table in tables:
            for line in re.findall(r"(?m)^[^#\n].*", table.read_text()):
                with self.subTest(folder=table.parent.name, case=line):
                    self.run_case(line, table.parent)


if __name__ == "__main__":
    unittest.main()
