"""The time on one thread against the time on several."""
import statistics

import solvers
from instance import Instance
from race import judged, solve
from results import NOT_RUN, Run
from suite import Suite, markdown_row


def median_run(runs: list[Run]) -> Run:
    """A fault in any of the runs stands for them all."""
    return next((run for run in runs if not run.solved),
                Run(statistics.median(run.seconds for run in runs)))


def speedup_row(model: str, alone: Run, together: Run) -> str:
    is_timed = alone.solved and together.solved
    return markdown_row(model, *(run.fault or f"{run.seconds:.3f}" for run in (alone, together)),
                        f"{alone.seconds / together.seconds:.2f}" if is_timed else NOT_RUN)


def measure_speedup(suite: Suite, threads: int, repeats: int) -> bool:
    """Returns whether no run was wrong or crashed."""
    pair = {side: solvers.ours(suite.program, ["--threads", str(count)])
            for side, count in (("alone", 1), ("together", threads))}

    def take_turns(instance: Instance) -> list[Run]:
        """By turns, so that a change in the machine's load meets both."""
        rounds = []
        for _ in range(repeats):
            rounds.append(judged({side: solve(solver, instance, suite.limit, repeats=1)
                                  for side, solver in pair.items()}, suite.optimum(instance)))
            if not all(run.solved for run in rounds[-1].values()):
                break
        return [median_run([runs[side] for runs in rounds]) for side in pair]

    is_right = True
    print(markdown_row("Model", "1 thread (s)", f"{threads} threads (s)", "Gain"),
          "|---|--:|--:|--:|", sep="\n", flush=True)
    for instance, (alone, together) in suite.each(take_turns):
        print(speedup_row(instance.name, alone, together), flush=True)
        is_right = is_right and not alone.alarming and not together.alarming
    print(f"\nWall-clock medians of {repeats} runs each, taken by turns.")
    return is_right
