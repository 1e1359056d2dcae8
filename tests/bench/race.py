"""Run solvers on each model one after another, and judge their answers."""
from dataclasses import replace
from pathlib import Path

from answers import faults
from instance import Instance
from process import measure
from results import NOT_RUN, Results, Run, summary, to_tsv
from solvers import OURS, Answer, Solver
from suite import Suite, print_row

# The shift keeps the quickest models from ruling the mean.
LINEAR_SHIFT, INTEGER_SHIFT = 0.01, 1.0
CELL_WIDTH = 23

Outcome = tuple[Run, Answer | None]


def solve(solver: Solver, instance: Instance, limit: float, repeats: int) -> Outcome:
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


def judged(outcomes: dict[str, Outcome], known: Answer | None) -> dict[str, Run]:
    wrong = faults({name: answer for name, (_, answer) in outcomes.items() if answer is not None},
                   known)
    return {name: replace(run, fault=wrong.get(name, run.fault))
            for name, (run, _) in outcomes.items()}


def describe(run: Run | None) -> str:
    return NOT_RUN if run is None else f"{run.cell()} {run.memory():>7}"


def race(suite: Suite, field: list[Solver], repeats: int, shift: float | None,
         save: Path | None) -> bool:
    """Returns whether all went well for our solver."""
    def run_field(instance: Instance) -> dict[str, Run]:
        return judged({solver.name: solve(solver, instance, suite.limit, repeats)
                       for solver in field if solver.takes(instance)}, suite.optimum(instance))

    results = Results([solver.name for solver in field])
    usual_shift = INTEGER_SHIFT
    print_row("model", results.solvers, CELL_WIDTH)
    for instance, runs in suite.each(run_field):
        results.add(instance.name, runs)
        usual_shift = usual_shift if instance.integer else LINEAR_SHIFT
        print_row(instance.name, [describe(runs.get(name)) for name in results.solvers], CELL_WIDTH)
    lines = summary(results, suite.limit, shift or usual_shift)
    print("", *lines, sep="\n")
    if save:
        save.write_text(to_tsv(results, lines))
    return not any(run.alarming for run in results.runs(OURS))
