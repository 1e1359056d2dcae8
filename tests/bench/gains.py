"""What each part of the integer search gains: the time without it, over the time with it."""
from pathlib import Path

import solvers
from instance import Instance
from process import capture
from race import judged, solve
from results import Results, Run, shifted_mean, summary, to_tsv
from suite import Suite, markdown_row, print_row

DEFAULT = "default"
# Each part with its names for --disable.
PARTS = {
    "presolve": "presolve",
    "probing": "probing,cliques,restarts",
    "node-work": "propagation,reduced-cost-fixing,objective-step,conflicts",
    "strong-branching": "strong-branching",
    "plunging": "plunging",
    "cuts": "cuts",
    "heuristics": "heuristics",
    "symmetry": "symmetry",
}
CELL_WIDTH = 16


def without(program: Path, part: str, names: str) -> solvers.Solver:
    """A misspelt name must not pass for a part without which nothing is solved."""
    trial = capture([str(program), "--disable", names, "--version"], limit=60)
    if trial and trial.returncode != 0:
        raise ValueError(trial.stderr.decode(errors="replace").strip())
    return solvers.ours(program, ["--threads", "1", "--disable", names], part)


def gains_table(results: Results, parts: dict[str, str], limit: float, shift: float) -> list[str]:
    lines = [markdown_row("Part turned off", "Options", "Solved", "Mean (s)", "Ratio"),
             "|---|---|--:|--:|--:|"]
    default_mean = shifted_mean(results.runs(DEFAULT), limit, shift)
    for part in results.solvers:
        runs = results.runs(part)
        mean = shifted_mean(runs, limit, shift)
        label = ("none", "") if part == DEFAULT else (part, f"`--disable {parts[part]}`")
        lines.append(markdown_row(*label, str(sum(run.solved for run in runs)), f"{mean:.3f}",
                                  f"{mean / default_mean:.2f}"))
    return lines


def measure_gains(suite: Suite, parts: dict[str, str], solved_only: bool, repeats: int,
                  shift: float, save: Path | None) -> bool:
    """Returns whether no run was wrong or crashed."""
    default = solvers.ours(suite.program, ["--threads", "1"], DEFAULT)
    variants = [without(suite.program, part, names) for part, names in parts.items()]

    def run_variants(instance: Instance) -> dict[str, Run]:
        outcomes = {DEFAULT: solve(default, instance, suite.limit, repeats)}
        if outcomes[DEFAULT][0].solved or not solved_only:
            outcomes |= {variant.name: solve(variant, instance, suite.limit, repeats)
                         for variant in variants}
        return judged(outcomes, suite.optimum(instance))

    results = Results([DEFAULT, *parts])
    alarms = []
    print_row("model", results.solvers, CELL_WIDTH)
    for instance, runs in suite.each(run_variants):
        print_row(instance.name, (run.cell() for run in runs.values()), CELL_WIDTH)
        alarms += [f"{instance.name}, {part}: {run.fault}"
                   for part, run in runs.items() if run.alarming]
        if runs[DEFAULT].solved or not solved_only:
            results.add(instance.name, runs)

    scope = f"{len(results.models)} models"
    if solved_only:
        scope = f"The {scope} of {len(suite.files)} that the default solves in {suite.limit:g} s"
    if results.models:
        print("", *gains_table(results, parts, suite.limit, shift), sep="\n")
    print(f"\n{scope}. Geometric means shifted by {shift:g} s; a miss counts as {suite.limit:g} s.",
          *alarms, sep="\n")
    if save:
        save.write_text(to_tsv(results, summary(results, suite.limit, shift)))
    return not alarms
