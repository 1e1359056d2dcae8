"""Check that standard output and the exit status are the same for any number of workers."""
from collections import Counter
from pathlib import Path
from subprocess import CompletedProcess

import solvers
from answers import agree
from instance import Instance
from process import capture
from solvers import Answer
from suite import Suite, print_row

OPTIONS = ["-S3", "-i", "--digits", "17", "-mps"]
THREADS, RANKS = (2, 5), (1, 2, 4)
# Open MPI's flags for more ranks than cores, for a root user, and for this machine alone.
MPIRUN = ["mpirun", "--oversubscribe", "--bind-to", "none", "--allow-run-as-root",
          "--mca", "pml", "ob1", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]
SAME, TOO_SLOW = "same", "timeout"
CELL_WIDTH = 12


def launchers(program: Path) -> dict[str, list[str]]:
    """The ways to run that are compared with one thread."""
    ways = {f"threads {count}": [str(program), "--threads", str(count)] for count in THREADS}
    if (mpi := program.with_name("lp_solve_mpi")).is_file():
        ways |= {f"ranks {count}": [*MPIRUN, "-n", str(count), str(mpi), "--threads", "1"]
                 for count in RANKS}
    else:
        print(f"There is no {mpi}, so only threads are compared.")
    return ways


def difference(expected: CompletedProcess[bytes], found: CompletedProcess[bytes] | None) -> str:
    if found is None:
        return "TIMEOUT"
    if found.returncode != expected.returncode:
        return f"STATUS {found.returncode}"
    lines = zip([*expected.stdout.split(b"\n"), None], [*found.stdout.split(b"\n"), None])
    return next((f"DIFFERS at line {number}"
                 for number, (first, second) in enumerate(lines, 1) if first != second), SAME)


def compare_model(instance: Instance, known: Answer | None, program: Path,
                  ways: dict[str, list[str]], limit: float,
                  patience: float) -> tuple[str, list[str]]:
    """The model's verdict, and the cells of its row."""
    arguments = [*OPTIONS, str(instance.mps)]
    first = capture([str(program), "--threads", "1", *arguments], limit)
    if first is None:
        return TOO_SLOW, [TOO_SLOW]
    answer = solvers.ours(program, []).answer(first.stdout.decode(errors="replace"))
    if answer is None:
        return "faulty", [f"FAILED with status {first.returncode}"]
    if known is not None and not agree(answer, known):
        return "faulty", [f"WRONG {answer}"]
    cells = [difference(first, capture([*launcher, *arguments], patience * limit))
             for launcher in ways.values()]
    return SAME if set(cells) == {SAME} else "faulty", [f"{len(first.stdout)} B", *cells]


def compare_outputs(suite: Suite, patience: float) -> bool:
    """Returns whether each model that one thread solves in time prints the same in every way."""
    ways = launchers(suite.program)
    tally: Counter[str] = Counter()
    print_row("model", ["threads 1", *ways], CELL_WIDTH)
    for instance, (verdict, cells) in suite.each(lambda model: compare_model(
            model, suite.optimum(model), suite.program, ways, suite.limit, patience)):
        print_row(instance.name, cells, CELL_WIDTH)
        tally[verdict] += 1
    print(f"\n{tally[SAME]} models print the same, {tally['faulty']} have a fault, and "
          f"{tally[TOO_SLOW]} take one thread more than {suite.limit:g} s.")
    return tally["faulty"] == 0
