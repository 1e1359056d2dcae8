"""Replay the counted work of a real search on more workers than the machine has.

The log at -v5 gives the work of each task, round by round, and of the whole solve. In a round, each
task in turn goes to the worker that is free first, as it does among threads. All other work is
serial. Memory traffic, messages and the reading of the model cost nothing here.
"""
import heapq
import re
from dataclasses import dataclass

import solvers
from answers import agree
from instance import Instance
from process import capture
from suite import Suite, markdown_row

OPTIONS = ["--threads", "1", "-S1", "--digits", "15", "-v5", "-mps"]


@dataclass(frozen=True)
class Search:
    total_work: int
    rounds: list[list[int]]

    @property
    def serial_work(self) -> int:
        return self.total_work - sum(sum(tasks) for tasks in self.rounds)

    def speedup(self, workers: int) -> float:
        elapsed = self.serial_work + sum(span(tasks, workers) for tasks in self.rounds)
        return self.total_work / elapsed


def span(tasks: list[int], workers: int) -> int:
    """When the last worker is done."""
    free_at = [0] * min(workers, len(tasks))
    for work in tasks:
        heapq.heapreplace(free_at, free_at[0] + work)
    return max(free_at)


def from_log(log: str) -> Search | None:
    total = re.search(r"counted work ([1-9]\d*), greatest depth", log)
    rounds = [list(map(int, line.split()))
              for line in re.findall(r"round of tasks with counted work ([\d ]+)", log)]
    return Search(int(total[1]), rounds) if total else None


def simulated_row(model: str, search: Search, workers: list[int]) -> str:
    return markdown_row(model, f"{search.total_work / 1e9:.1f}",
                        f"{search.serial_work / search.total_work:.1%}",
                        str(max(map(len, search.rounds), default=1)),
                        *(f"{search.speedup(count):.1f}" for count in workers))


def simulate(suite: Suite, workers: list[int]) -> bool:
    """Returns whether no run was wrong or failed."""
    def replay(instance: Instance) -> tuple[str, bool]:
        done = capture([str(suite.program), *OPTIONS, str(instance.mps)], suite.limit)
        if done is None:
            return markdown_row(instance.name, "timeout"), True
        answer = solvers.ours(suite.program, []).answer(done.stdout.decode(errors="replace"))
        search = from_log(done.stderr.decode(errors="replace"))
        if answer is None or search is None:
            return markdown_row(instance.name, f"FAILED with status {done.returncode}"), False
        if (known := suite.optimum(instance)) is not None and not agree(answer, known):
            return markdown_row(instance.name, f"WRONG {answer}"), False
        return simulated_row(instance.name, search, workers), True

    is_right = True
    print(markdown_row("Model", "Work (10^9)", "Serial", "Widest round",
                       *(f"{count} workers" for count in workers)),
          "|---|" + "--:|" * (3 + len(workers)), sep="\n", flush=True)
    for _, (row, is_sound) in suite.each(replay):
        print(row, flush=True)
        is_right = is_right and is_sound
    print("\nSimulated gains over one worker, from the counted work of one run each.")
    return is_right
