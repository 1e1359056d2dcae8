"""The commands of the benchmark and their options."""
import argparse
import math
import shutil
import sys
from pathlib import Path

from gains import PARTS

DEFAULT_SOLVER = Path(__file__).resolve().parents[2] / "build" / "lp_solve"


def names(text: str) -> list[str]:
    return [name for name in text.split(",") if name]


def positive(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ValueError
    return float(text)


def count(text: str) -> int:
    positive(text)
    return int(text)


def counts(text: str) -> list[int]:
    return [count(word) for word in text.split(",")]


def program(text: str) -> Path:
    if not (found := shutil.which(text)):
        raise argparse.ArgumentTypeError(f"{text} is not a program; build it first")
    return Path(found).resolve()


def new_file(text: str) -> Path:
    if not Path(text).parent.is_dir() or Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"cannot write {text}")
    return Path(text)


def add_solver(command: argparse.ArgumentParser) -> None:
    command.add_argument("--solver", type=program, default=str(DEFAULT_SOLVER),
                         help="the lp_solve to measure (default: build/lp_solve)")


def add_limit(command: argparse.ArgumentParser) -> None:
    command.add_argument("--limit", type=positive, default=60, help="seconds a run (default: 60)")


def add_repeats(command: argparse.ArgumentParser) -> None:
    command.add_argument("--repeats", type=count, default=3,
                         help="a run under a second takes the median of so many (default: 3)")


def add_generator(command: argparse.ArgumentParser) -> None:
    command.add_argument("--seed", type=int, default=1, help="for generated models (default: 1)")
    command.add_argument("--scale", type=positive, default=1, help="multiplies their sizes")


def add_suite(command: argparse.ArgumentParser, may_generate: bool = False) -> None:
    contents = "of .mps, .mps.gz and .lp files"
    if may_generate:
        command.add_argument("folder", type=Path, nargs="?",
                             help=f"{contents} (default: generated models)")
    else:
        command.add_argument("folder", type=Path, help=contents)
    command.add_argument("--only", type=names, help="models, with commas (default: all)")
    command.add_argument("--skip", type=names, default=[], help="models to leave out, with commas")
    command.add_argument("--jobs", type=count, default=1, help="models at a time (default: 1)")
    add_solver(command)
    add_limit(command)


def add_race(command: argparse.ArgumentParser) -> None:
    command.description = ("An answer must match the folder's optima.tsv (columns: name, optimum), "
                           "or else the majority of the solvers. Exits with 1 if ours does not, "
                           "or crashes.")
    add_suite(command, may_generate=True)
    add_repeats(command)
    add_generator(command)
    command.add_argument("--against", type=names, help="peers, with commas (default: all)")
    command.add_argument("--options", default="--threads 1", help="ours (default: %(default)s)")
    command.add_argument("--shift", type=positive,
                         help="seconds (default: 1 if all models are integer, else 0.01)")
    command.add_argument("--save", type=new_file, metavar="TSV",
                         help="keep the results for `summary` and `plot`")


def add_summary(command: argparse.ArgumentParser) -> None:
    command.add_argument("table", type=Path)
    command.add_argument("--solved-by", type=names, metavar="SOLVERS",
                         help="keep the models that any of these solves, with commas")
    command.add_argument("--within", type=positive, metavar="SECONDS",
                         help="and solves in this time")
    command.add_argument("--shift", type=positive, help="seconds (default: the race's)")
    command.add_argument("--limit", type=positive,
                         help="the seconds that a miss counts as (default: the race's)")


def add_gains(command: argparse.ArgumentParser) -> None:
    add_suite(command)
    add_repeats(command)
    command.add_argument("--parts", type=names,
                         help=f"with commas, of {', '.join(PARTS)} (default: all)")
    command.add_argument("--disable", action="append", default=[], metavar="NAMES",
                         help="a part of your own, in place of the default ones; may be repeated")
    command.add_argument("--solved-only", action="store_true",
                         help="keep only the models that the default solves")
    command.add_argument("--shift", type=positive, default=1, help="seconds (default: 1)")
    command.add_argument("--save", type=new_file, metavar="TSV", help="keep each run's time")


def add_shake(command: argparse.ArgumentParser) -> None:
    add_suite(command)
    command.add_argument("--seeds", type=count, default=3, help="runs as given (default: 3)")
    command.add_argument("--shuffles", type=count, default=1, help="shuffled runs (default: 1)")
    command.add_argument("--driver", type=program,
                         help="(default: tests/bench/shaken_solve in the solver's build tree)")


def add_same(command: argparse.ArgumentParser) -> None:
    add_suite(command)
    command.add_argument("--patience", type=positive, default=10,
                         help="the later runs get this many times the limit (default: 10)")


def add_threads(command: argparse.ArgumentParser) -> None:
    add_suite(command)
    command.add_argument("--threads", type=count, default=2, help="against one (default: 2)")
    command.add_argument("--repeats", type=count, default=3, help="for the median (default: 3)")


def add_simulate(command: argparse.ArgumentParser) -> None:
    add_suite(command)
    command.add_argument("--workers", type=counts, default="2,8,64,512",
                         help="with commas (default: %(default)s)")


def add_startup(command: argparse.ArgumentParser) -> None:
    add_solver(command)
    command.add_argument("--runs", type=count, default=1000, help="(default: 1000)")


def add_reading(command: argparse.ArgumentParser) -> None:
    add_solver(command)
    add_limit(command)
    add_repeats(command)
    command.add_argument("sizes", type=count, nargs="*", default=[316, 1000],
                         help="of square transportation models (default: 316 1000)")


def add_generate(command: argparse.ArgumentParser) -> None:
    add_generator(command)
    command.add_argument("folder", type=Path)


def add_plot(command: argparse.ArgumentParser) -> None:
    command.add_argument("table", type=Path)
    command.add_argument("svg", type=new_file)
    command.add_argument("--title", default="Performance profile")


COMMANDS = {
    "race": (add_race, "solve models, check answers, compare times"),
    "summary": (add_summary, "sum up a saved race, or a part of it"),
    "plot": (add_plot, "draw a saved race as a performance profile"),
    "gains": (add_gains, "time the integer search with each of its parts turned off"),
    "shake": (add_shake, "check that no seed or shuffle moves or excludes an optimum"),
    "same": (add_same, "check that any number of threads or ranks prints the same bytes"),
    "threads": (add_threads, "time one thread against two"),
    "simulate": (add_simulate, "replay the counted work of a search on many workers"),
    "startup": (add_startup, "time a three-variable model"),
    "reading": (add_reading, "time the readers"),
    "generate": (add_generate, "write the generated models"),
}


def parse(description: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, (add_arguments, purpose) in COMMANDS.items():
        add_arguments(commands.add_parser(name, help=purpose))
    words = sys.argv[1:]
    has_command = words and words[0] in (*COMMANDS, "-h", "--help")
    return parser.parse_args(words if has_command else ["race", *words])
