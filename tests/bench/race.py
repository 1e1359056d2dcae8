"""Run solvers on a model one at a time, and judge their answers."""
import csv
import math
from dataclasses import replace
from pathlib import Path

from instance import Instance
from process import measure
from results import Run
from solvers import Answer, Solver

TOLERANCE = 1e-6  # solvers differ by this much through their feasibility tolerances


def known_optima(folder: Path) -> dict[str, Answer]:
    """From the columns `name` and `optimum` of the folder's optima.tsv, if it has one."""
    table = folder / "optima.tsv"
    if not table.exists():
        return {}
    rows = csv.DictReader(table.read_text().splitlines(), delimiter="\t", restval="")
    if not {"name", "optimum"} <= set(rows.fieldnames or []):
        raise ValueError(f"{table}: expected the columns `name` and `optimum`")
    return {row["name"]: row["optimum"] if row["optimum"].isalpha() else float(row["optimum"])
            for row in rows}


def agree(first: Answer, second: Answer) -> bool:
    if isinstance(first, str) or isinstance(second, str):
        return first == second
    return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=TOLERANCE)


def majority(answers: list[Answer]) -> Answer | None:
    return next((answer for answer in answers
                 if 2 * sum(agree(answer, other) for other in answers) > len(answers)), None)


def faults(answers: dict[str, Answer], known: Answer | None) -> dict[str, str]:
    """The solvers that differ from the known answer, or failing that from the majority."""
    truth = known if known is not None else majority(list(answers.values()))
    if truth is None:
        return {solver: f"DISPUTED {answer}" for solver, answer in answers.items()}
    return {solver: f"WRONG {answer}" for solver, answer in answers.items()
            if not agree(answer, truth)}


def solve(solver: Solver, instance: Instance, limit: float,
          repeats: int) -> tuple[Run, Answer | None]:
    for command in solver.commands(instance):
        process = measure(command, limit, repeats)
        run = Run(process.seconds, megabytes=process.megabytes)
        if process.timed_out:
            return replace(run, fault="timeout"), None
        if process.crashed:
            return replace(run, fault="CRASH"), None
        if (answer := solver.answer(process.output, instance.objective_rhs)) is not None:
            return run, answer
    return replace(run, fault="failed"), None


def race(solvers: list[Solver], instance: Instance, known: Answer | None, limit: float,
         repeats: int) -> dict[str, Run]:
    outcomes = {solver.name: solve(solver, instance, limit, repeats)
                for solver in solvers if solver.takes(instance)}
    wrong = faults({name: answer for name, (_, answer) in outcomes.items() if answer is not None},
                   known)
    return {name: replace(run, fault=wrong.get(name, run.fault))
            for name, (run, _) in outcomes.items()}
