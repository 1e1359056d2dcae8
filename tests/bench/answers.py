"""Tell right answers from wrong ones."""
import csv
import math
from pathlib import Path

from solvers import Answer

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
