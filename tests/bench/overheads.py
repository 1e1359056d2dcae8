"""What a run costs before any solving: starting the program, and reading the model."""
import shutil
import statistics
from pathlib import Path
from random import Random

from families import transportation
from process import measure, spawn
from solvers import LP_SOLVE_55, OURS, lp_solve

TINY_MODEL = """\
max: 5 x + 4 y + 3 z;
2 x + 3 y + z <= 5.5;
4 x + y + 2 z <= 11;
3 x + 4 y + 2 z <= 8.5;
int x, y, z;
"""
TINY_OPTIMUM = 13

Commands = dict[str, list[str]]


def installed(commands: Commands) -> Commands:
    return {name: command for name, command in commands.items() if shutil.which(command[0])}


def time_startup(program: Path, scratch: Path, runs: int) -> None:
    """The solvers take turns, so that a change in the machine's load meets them all."""
    model = scratch / "tiny.lp"
    model.write_text(TINY_MODEL)
    commands = installed({OURS: [str(program), "-S3", str(model)],
                          "lp_solve55": [LP_SOLVE_55, "-S3", str(model)]})
    for name, command in commands.items():
        output = measure(command, limit=10, repeats=1).output
        if lp_solve(name, command[0], []).answer(output) != TINY_OPTIMUM:
            raise ValueError(f"{name} did not find the optimum {TINY_OPTIMUM}:\n{output}")
    rounds = [[spawn(command)[0] for command in commands.values()] for _ in range(runs)]
    medians = {name: statistics.median(times) for name, times in zip(commands, zip(*rounds))}
    print(f"{'':12}{'median ms':>10}{'ours / it':>12}")
    for name, median in medians.items():
        print(f"{name:12}{1000 * median:10.3f}{medians[OURS] / median:12.2f}")


def time_readers(model: Path, commands: Commands, limit: float, repeats: int) -> None:
    processes = {name: measure(command, limit, repeats)
                 for name, command in installed(commands).items()}
    for name, process in processes.items():
        if process.status != 0 and not process.timed_out:
            raise ValueError(f"{name} could not read {model.name}:\n{process.output}")
        memory = "" if process.megabytes is None else f"{process.megabytes:.0f} MB"
        print(f"{model.name:26}{name:12}{process.seconds:9.4f}"
              f"{processes[OURS].seconds / process.seconds:12.3f}{memory:>13}"
              + ("  timeout" if process.timed_out else ""), flush=True)


def time_reading(program: Path, scratch: Path, sizes: list[int], limit: float,
                 repeats: int) -> None:
    print(f"{'':38}{'seconds':>9}{'ours / it':>12}{'peak memory':>13}")
    for size in sizes:
        model = transportation(Random(size), size)
        lp, mps = (model.write(scratch / f"transportation-{size}.{form}") for form in ("lp", "mps"))
        time_readers(lp, {OURS: [str(program), "-parse_only", str(lp)],
                          "lp_solve55": [LP_SOLVE_55, "-parse_only", str(lp)]}, limit, repeats)
        time_readers(mps, {OURS: [str(program), "-parse_only", "-mps", str(mps)],
                           "clp": ["clp", "-import", str(mps), "-quit"]}, limit, repeats)
