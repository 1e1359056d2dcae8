"""Send the search down other paths, by seeds and by shuffles, and check that no optimum moves.

The best solution of those runs then becomes the debug solution of one more. It need not be optimal:
it is checked only while the search holds nothing as good, and until then no step may exclude it.
"""
import math
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from answers import agree
from instance import Instance
from process import capture
from solvers import Answer
from suite import Suite, print_row

HANG_SECONDS = 30  # past the limit
HARMLESS = ("solved", "timeout")
WATCHED = "watched"
CELL_WIDTH = 14


@dataclass(frozen=True)
class Claim:
    """What a run says. The status is a word of shaken_solve's, or else a fault in capitals."""
    status: str
    seconds: float = 0
    objective: float | None = None  # of its best solution
    bound: float = math.nan

    @property
    def answer(self) -> Answer | None:
        if self.status in ("infeasible", "unbounded"):
            return self.status
        return self.objective if self.status == "optimal" else None


def find_driver(program: Path) -> Path:
    driver = program.parent / "tests" / "bench" / "shaken_solve"
    if not driver.is_file():
        raise ValueError(f"{driver} is missing; build the tests, or give --driver")
    return driver


def run_driver(command: list[str], limit: float) -> Claim:
    start = time.perf_counter()
    done = capture([*command, "--limit", str(limit)], limit + HANG_SECONDS)
    seconds = time.perf_counter() - start
    if done is None:
        return Claim("HANG", seconds)
    status, _, rest = done.stdout.decode(errors="replace").strip().partition(" ")
    if status == "excluded":
        return Claim(f"EXCLUDED ({rest})", seconds)
    if done.returncode != 0:
        return Claim(f"CRASH {done.stderr.decode(errors='replace')}".strip(), seconds)
    objective, bound = map(float, rest.split())
    return Claim(status, seconds, objective if status in ("optimal", "suboptimal") else None, bound)


def brackets(claim: Claim, optimum: Answer, sign: int) -> bool:
    """Whether a stopped run leaves room for the optimum. The sign is -1 for a maximum."""
    def in_order(better: float, worse: float) -> bool:
        return sign * better <= sign * worse or agree(better, worse)

    if isinstance(optimum, str):
        return claim.objective is None if optimum == "infeasible" else math.isinf(claim.bound)
    return in_order(claim.bound, optimum) and (claim.objective is None
                                               or in_order(optimum, claim.objective))


def verdict(claim: Claim, optimum: Answer | None, sign: int, limit: float) -> str:
    if claim.answer is not None:
        is_right = optimum is None or agree(claim.answer, optimum)
        return "solved" if is_right else f"WRONG {claim.answer}"
    if claim.status not in ("suboptimal", "timeout", "failed"):
        return claim.status
    if claim.status == "failed" or claim.seconds < limit:
        return "FAILED"
    if optimum is None or brackets(claim, optimum, sign):
        return "timeout"
    return f"WRONG bound {claim.bound}, best {claim.objective}"


def best_run(claims: dict[str, Claim], sign: int) -> str | None:
    """The first run with an optimal solution, or else the one with the best solution."""
    costs = {name: -math.inf if claim.status == "optimal" else sign * claim.objective
             for name, claim in claims.items() if claim.objective is not None}
    return min(costs, key=costs.__getitem__) if costs else None


def consensus(claims: dict[str, Claim], sign: int) -> Answer | None:
    """What the runs are held to if no optimum is known."""
    if (best := best_run(claims, sign)) is not None:
        return claims[best].objective
    return next((claim.answer for claim in claims.values() if claim.answer is not None), None)


def shake_model(instance: Instance, known: Answer | None, driver: Path,
                settings: dict[str, list[str]], limit: float) -> dict[str, tuple[str, float]]:
    """Each run's verdict and seconds."""
    sign = -1 if instance.maximize else 1
    command = [str(driver), str(instance.mps)]
    with tempfile.TemporaryDirectory() as solutions:
        claims = {name: run_driver([*command, *options, "--save", f"{solutions}/{name}"], limit)
                  for name, options in settings.items()}
        if (best := best_run(claims, sign)) is not None:
            claims[WATCHED] = run_driver([*command, "--watch", f"{solutions}/{best}"], limit)
    optimum = known if known is not None else consensus(claims, sign)
    return {name: (verdict(claim, optimum, sign, limit), claim.seconds)
            for name, claim in claims.items()}


def shake(suite: Suite, driver: Path, seeds: int, shuffles: int) -> bool:
    """Returns whether every run was right."""
    settings = {f"{option} {n}": [f"--{option}", str(n)]
                for option, count in (("seed", seeds), ("shuffle", shuffles))
                for n in range(1, count + 1)}
    tallies: dict[str, Counter[str]] = {name: Counter() for name in (*settings, WATCHED)}
    faulty = []
    print_row("model", tallies, CELL_WIDTH)
    for instance, runs in suite.each(
            lambda model: shake_model(model, suite.optimum(model), driver, settings, suite.limit)):
        print_row(instance.name, (f"{seconds:.2f} {word}" for word, seconds in runs.values()),
                  CELL_WIDTH)
        for name, (word, _) in runs.items():
            tallies[name][word if word in HARMLESS else "faulty"] += 1
        if any(word not in HARMLESS for word, _ in runs.values()):
            faulty.append(instance.name)
    print()
    for word in (*HARMLESS, "faulty"):
        print_row(word, (str(tally[word]) for tally in tallies.values()), CELL_WIDTH)
    print(f"{len(suite.files)} models, {sum(tally.total() for tally in tallies.values())} runs of "
          f"at most {suite.limit:g} s. Models with a fault: {', '.join(faulty) or 'none'}.")
    return not faulty
