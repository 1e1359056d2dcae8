"""The runs of a race: their summary, and their form as tab-separated text.

The text has a line `model<TAB>solver...`, then a line a model. A cell holds the seconds, followed
by a word if the run did not solve the model, or `-` if the solver does not take such models.
Lines that start with `#` hold the peak memory and the summary.
"""
import math
import re
import statistics
from dataclasses import dataclass, field, replace

NOT_RUN = "-"
MEMORY_LINE = "# peak memory on "


@dataclass(frozen=True)
class Run:
    seconds: float
    fault: str = ""  # timeout, failed, CRASH, or WRONG or DISPUTED with the answer
    megabytes: float | None = None

    @property
    def solved(self) -> bool:
        return not self.fault

    @property
    def alarming(self) -> bool:
        return self.fault.startswith(("CRASH", "WRONG", "DISPUTED"))

    def cell(self) -> str:
        return f"{self.seconds:.4f} {self.fault}".rstrip()

    def memory(self) -> str:
        return "" if self.megabytes is None else f"{self.megabytes:.0f} MB"


@dataclass
class Results:
    solvers: list[str]
    models: dict[str, dict[str, Run]] = field(default_factory=dict)

    def add(self, model: str, runs: dict[str, Run]) -> None:
        """Keeps the models in the order of their names, whichever finishes first."""
        self.models = dict(sorted((self.models | {model: runs}).items()))

    def solved_by(self, solvers: list[str], seconds: float) -> "Results":
        """The part with the models that any of these solvers solves within the time."""
        return Results(self.solvers, {
            model: runs for model, runs in self.models.items()
            if any(name in solvers and run.solved and run.seconds <= seconds
                   for name, run in runs.items())})

    def runs(self, solver: str) -> list[Run]:
        return [runs[solver] for runs in self.models.values() if solver in runs]

    def contenders(self) -> list[str]:
        return [solver for solver in self.solvers if self.runs(solver)]


def shifted_mean(runs: list[Run], limit: float, shift: float) -> float:
    """The shifted geometric mean time. A run that did not solve its model counts as the limit."""
    return statistics.geometric_mean((run.seconds if run.solved else limit) + shift
                                     for run in runs) - shift


def summary(results: Results, limit: float, shift: float) -> list[str]:
    """A line a solver, with the first solver's time over its own on the models that it ran."""
    first = results.solvers[0]
    lines = [f"{'':12}{'solved':>9}{'mean s':>10}{first + ' / it':>12}{'peak memory':>13}"]
    for solver in results.contenders():
        runs = results.runs(solver)
        beside = [model[first] for model in results.models.values() if solver in model]
        mean = shifted_mean(runs, limit, shift)
        ratio = shifted_mean(beside, limit, shift) / mean
        solved = f"{sum(run.solved for run in runs)}/{len(runs)}"
        largest = max(runs, key=lambda run: run.megabytes or 0)
        lines.append(f"{solver:12}{solved:>9}{mean:10.4f}{ratio:12.2f}{largest.memory():>13}")
    return lines + [f"Geometric means shifted by {shift:g} s; a miss counts as {limit:g} s."]


def saved_settings(text: str) -> tuple[float | None, float | None]:
    """The limit and the shift that a saved summary names."""
    found = re.search(r"shifted by (\S+) s; a miss counts as (\S+) s", text)
    return (float(found[2]), float(found[1])) if found else (None, None)


def to_tsv(results: Results, comments: list[str]) -> str:
    solvers = results.contenders()
    lines = [["model", *solvers]]
    for model, runs in results.models.items():
        lines.append([model, *(runs[name].cell() if name in runs else NOT_RUN for name in solvers)])
    for model, runs in results.models.items():
        memory = (runs[name].memory() if name in runs else NOT_RUN for name in solvers)
        lines.append([MEMORY_LINE + model, *memory])
    lines += [[f"# {comment}"] for comment in comments]
    return "".join("\t".join(line) + "\n" for line in lines)


def run_from_cell(cell: str) -> Run:
    seconds, _, fault = cell.strip().partition(" ")
    if not 0 <= float(seconds) < math.inf:
        raise ValueError(f"{seconds} is not a time")
    return Run(float(seconds), fault)


def read_memory(text: str, results: Results) -> None:
    for line in text.splitlines():
        label, *cells = line.split("\t")
        runs = results.models.get(label.removeprefix(MEMORY_LINE), {})
        for solver, cell in zip(results.solvers, cells):
            if solver in runs and (found := re.fullmatch(r"(\d+) MB", cell)):
                runs[solver] = replace(runs[solver], megabytes=float(found[1]))


def from_tsv(text: str, source: str) -> Results:
    lines = [(number, line.split("\t")) for number, line in enumerate(text.splitlines(), 1)
             if "\t" in line and not line.startswith("#")]
    if len(lines) < 2 or lines[0][1][0] != "model":
        raise ValueError(f"{source}: expected `model<TAB>solver...`, then a line a model")
    results = Results(lines[0][1][1:])
    for number, (model, *cells) in lines[1:]:
        try:
            if len(cells) != len(results.solvers):
                raise ValueError(f"expected {len(results.solvers)} times, found {len(cells)}")
            if model in results.models:
                raise ValueError(f"{model} is listed twice")
            results.models[model] = {solver: run_from_cell(cell) for solver, cell
                                     in zip(results.solvers, cells) if cell != NOT_RUN}
        except ValueError as error:
            raise ValueError(f"{source}:{number}: {error}") from None
    read_memory(text, results)
    return results
