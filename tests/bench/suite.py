"""The chosen models of a folder, and a way to work through them several at a time."""
import tempfile
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.pool import ThreadPool
from pathlib import Path
from typing import TypeVar

from answers import known_optima
from instance import Instance, model_files, prepare
from solvers import Answer

Finding = TypeVar("Finding")


def pick(wanted: list[str] | None, offered: list[str], kind: str) -> list[str]:
    if unknown := [name for name in wanted or [] if name not in offered]:
        raise ValueError(f"no {kind} is named {unknown[0]}; there are: {', '.join(offered)}")
    return offered if wanted is None else list(dict.fromkeys(wanted))


def print_row(model: str, cells: Iterable[str], width: int) -> None:
    print(f"{model:24}", *(f"{cell:>{width}}" for cell in cells), flush=True)


def markdown_row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


class Suite:
    def __init__(self, folder: Path, only: list[str] | None, skip: list[str], program: Path,
                 limit: float, jobs: int) -> None:
        files = model_files(folder)
        skipped = pick(skip, list(files), "model")
        self.files = {name: files[name] for name in pick(only, list(files), "model")
                      if name not in skipped}
        if not self.files:
            raise ValueError(f"{folder} holds no .mps, .mps.gz or .lp file to run")
        self.optima = known_optima(folder)
        self.program = program
        self.limit = limit
        self.jobs = jobs

    def optimum(self, instance: Instance) -> Answer | None:
        return self.optima.get(instance.name)

    def each(self, work: Callable[[Instance], Finding]) -> Iterator[tuple[Instance, Finding]]:
        """Yields each model's finding as soon as it is known."""
        def unpack_and_work(name: str) -> tuple[Instance, Finding]:
            with tempfile.TemporaryDirectory(dir=scratch) as unpacked:
                instance = prepare(name, self.files[name], Path(unpacked), self.program)
                return instance, work(instance)

        # Unlike an executor's, these threads do not keep an interrupted run alive.
        with tempfile.TemporaryDirectory() as scratch, ThreadPool(self.jobs) as pool:
            yield from pool.imap_unordered(unpack_and_work, self.files)
