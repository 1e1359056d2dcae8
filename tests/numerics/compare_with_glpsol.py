"""Holds the sweep's true answers to LPs against `glpsol --exact`.

Usage: compare_with_glpsol.py NUMERICS_SWEEP FIRST COUNT
"""

import math
import re
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

NO_BOUND = 1e30


def in_whole_numbers(terms: str, bound: float = 0) -> tuple[str, int, int]:
    """Returns the terms and the bound times a power of two, and that factor.

    glpsol takes a whole number exactly, but replaces any other by a simple fraction near it.
    """
    pairs = [(Fraction(float(number)), name) for number, name in re.findall(r"(\S+) (x\d+)", terms)]
    factor = max(value.denominator for value in [Fraction(bound), *(value for value, _ in pairs)])
    text = " ".join(f"{int(value * factor):+} {name}" for value, name in pairs)
    return text, int(Fraction(bound) * factor), factor


def for_glpsol(objective: str, ranges: list[str]) -> tuple[str, int]:
    """Returns the model in CPLEX LP format, with bounds as rows, and its objective's factor."""
    costs, _, factor = in_whole_numbers(objective)
    lines = ["min", costs, "st", "0 x0 >= 0"]
    for line in ranges:
        lower, terms, upper = line.split(": ")[-1].rstrip(";").split(" <= ")
        for relation, bound in ((">=", float(lower)), ("<=", float(upper))):
            if abs(bound) < NO_BOUND:
                text, limit, _ = in_whole_numbers(terms if " " in terms else f"1 {terms}", bound)
                lines.append(f"{text} {relation} {limit}")
    lines += ["bounds", *(f"{name} free" for name in re.findall(r"x\d+", objective)), "end", ""]
    return "\n".join(lines), factor


def exact_optimum(objective: str, ranges: list[str], folder: Path) -> float:
    """Returns infinity for an infeasible model, and minus infinity for an unbounded one."""
    text, factor = for_glpsol(objective, ranges)
    model, solution = folder / "model.lp", folder / "solution.txt"
    model.write_text(text)
    subprocess.run(["glpsol", "--exact", "--lp", model, "-w", solution],
                   check=True, capture_output=True)
    summary = next(line for line in solution.read_text().splitlines() if line.startswith("s "))
    primal, dual, value = summary.split()[-3:]
    if primal != "f":
        return math.inf
    return float(value) / factor if dual == "f" else -math.inf


def main(sweep: str, first: str, count: str) -> int:
    compared = disputed = 0
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(int(first), int(first) + int(count)):
            printed = subprocess.check_output([sweep, str(seed), "meant"], text=True)
            if "\nint " in printed:
                continue
            truth, objective, *ranges = printed.splitlines()
            theirs = exact_optimum(objective, ranges, Path(folder))
            compared += 1
            if not math.isclose(float(truth.split()[-1]), theirs, rel_tol=1e-9, abs_tol=1e-6):
                disputed += 1
                print(f"seed {seed}: {truth}, but glpsol says {theirs}")
    print(f"{compared} compared, {disputed} disputed")
    return 1 if disputed or not compared else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
