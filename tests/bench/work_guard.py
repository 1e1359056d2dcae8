"""Guard the counted work on a dozen generated models, so that a slowdown shows without a clock.

Each model is solved with several seeds. The geometric mean of their work is compared with the one
in work_guard.tsv. Counted work is the same on every machine, but any change to the search sends it
down other paths, so the margins must cover the luck of the seeds.
"""
import argparse
import csv
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from random import Random
from statistics import geometric_mean

from answers import agree
from families import FAMILIES

RECORD = Path(__file__).with_suffix(".tsv")
SEEDS = 6
MODEL_MARGIN = 2.0  # the work on one model may grow by this factor
MEAN_MARGIN = 1.15  # the geometric mean over all models may grow or shrink by this factor


@dataclass(frozen=True)
class Entry:
    family: str
    size: int
    optimum: float
    work: int


def read_record() -> list[Entry]:
    with RECORD.open(newline="") as file:
        return [Entry(row["family"], int(row["size"]), float(row["optimum"]), int(row["work"]))
                for row in csv.DictReader(file, delimiter="\t")]


def write_record(entries: list[Entry]) -> None:
    rows = [f"{e.family}\t{e.size}\t{e.optimum:.12g}\t{e.work}\n" for e in entries]
    RECORD.write_text("family\tsize\toptimum\twork\n" + "".join(rows))


def measure(entry: Entry, driver: Path, seeds: range, folder: Path) -> Entry:
    """Returns the entry with today's work. Raises ValueError if a run misses the optimum."""
    make = next(family.make for family in FAMILIES if family.make.__name__ == entry.family)
    name = f"{entry.family}-{entry.size}"
    path = make(Random(name), entry.size).write(folder / f"{name}.mps")
    works = []
    for seed in seeds:
        status, objective, _, work = subprocess.check_output(
            [driver, path, "--seed", str(seed), "--count", "work"], text=True).split()
        if status != "optimal" or not agree(float(objective), entry.optimum):
            raise ValueError(f"{name}, seed {seed}: {status} {objective}, not {entry.optimum}")
        works.append(int(work))
    return Entry(entry.family, entry.size, entry.optimum, round(geometric_mean(works)))


def faults(ratios: dict[str, float]) -> list[str]:
    """Takes each model's work as a multiple of its recorded work."""
    found = [f"{name} takes {ratio:.2f} times its recorded work"
             for name, ratio in ratios.items() if ratio > MODEL_MARGIN]
    mean = geometric_mean(ratios.values())
    if mean > MEAN_MARGIN:
        found.append(f"the models take {mean:.2f} times their recorded work on average")
    if mean < 1 / MEAN_MARGIN:
        found.append(f"the work has fallen to {mean:.2f} of the record; keep that with --record")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("driver", type=Path, help="the shaken_solve program")
    parser.add_argument("--record", action="store_true", help="write today's work to the record")
    parser.add_argument("--first-seed", type=int, default=0, help="shows how much is luck")
    args = parser.parse_args()

    recorded = read_record()
    seeds = range(args.first_seed, args.first_seed + SEEDS)
    try:
        with tempfile.TemporaryDirectory() as folder:
            measured = [measure(entry, args.driver, seeds, Path(folder)) for entry in recorded]
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        sys.exit(f"work_guard: {error}")

    ratios = {new.family: new.work / old.work for new, old in zip(measured, recorded)}
    for entry in measured:
        print(f"{entry.family:24}{entry.work:14,}{ratios[entry.family]:7.2f}")
    print(f"{'geometric mean':38}{geometric_mean(ratios.values()):7.2f}")
    if args.record:
        write_record(measured)
        return 0
    found = faults(ratios)
    for fault in found:
        print(f"work_guard: {fault}", file=sys.stderr)
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
