"""Runs the program under test, which the variable LP_SOLVE names, and makes models for it."""
import os
import random
import re
import shlex
import signal
import subprocess
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROGRAM = os.path.abspath(os.environ.get("LP_SOLVE", "build/lp_solve"))
CASES = Path(__file__).resolve().parent / "cases"
PATIENCE = 60  # seconds; only a hang takes this long

os.environ.pop("LP_SOLVE_OPTIONS", None)
# Tests that run in the background ignore some signals, and the program would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_DFL)

BAKERY = (CASES / "classic/bakery.lp").read_text()
CRATES = (CASES / "classic/crates.lp").read_text()


@dataclass(frozen=True)
class Outcome:
    status: int
    out: str
    err: str

    def objectives(self) -> list[float]:
        return [float(text) for text in re.findall(r"objective function: (\S+)", self.out)]


def command(options: str) -> list[str]:
    return [PROGRAM, *shlex.split(options)]


def run(options: str, model: str | bytes = "", **settings: Any) -> Outcome:
    """The model goes to standard input. The settings are those of subprocess.run."""
    settings.setdefault("stdout", subprocess.PIPE)
    done = subprocess.run(command(options), stderr=subprocess.PIPE, timeout=PATIENCE,
                          input=model.encode() if isinstance(model, str) else model, **settings)
    return Outcome(done.returncode, (done.stdout or b"").decode(),
                   done.stderr.decode(errors="replace"))


class ProgramTest(unittest.TestCase):
    """Each test works in an empty folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)


def weighted_sum(weights: list[int]) -> str:
    return " ".join(f"{weight:+} x{j}" for j, weight in enumerate(weights))


def packing(rows: int, columns: int, integers: int = 0) -> str:
    """A dense packing model with coefficients of very different sizes."""
    dice = random.Random(1)
    lines = [f"max: {weighted_sum([dice.randint(10, 99) for _ in range(columns)])};"]
    for i in range(rows):
        weights = [dice.randint(1, 99) * 10 ** (i % 3) for _ in range(columns)]
        lines.append(f"{weighted_sum(weights)} <= {sum(weights) // 2};")
    lines += [f"int x{j};" for j in range(integers)]
    return "\n".join(lines)


def market_split(with_slack: bool) -> str:
    """Far too hard to finish. With slack a solution is easy to find, and without there is none."""
    dice = random.Random(1)
    rows, columns = range(9), range(70)
    lines = ["min: " + "".join(f"+ over{i} + under{i}" for i in rows if with_slack) + ";"]
    for i in rows:
        weights = [dice.randint(1, 99) for _ in columns]
        slack = f"- over{i} + under{i}" if with_slack else ""
        lines.append(f"{weighted_sum(weights)} {slack} = {sum(weights) // 2};")
    return "\n".join(lines + [f"bin x{j};" for j in columns])
