#!/usr/bin/env python3
"""Compares the files written under --compat 5.5 with those of an installed lp_solve 5.5.

Each .lp and .mps file of the folders is written in the three formats by both programs. For a pair
that differs, this prints the first lines that do.
"""
import argparse
import subprocess
import tempfile
from collections import Counter
from itertools import zip_longest
from pathlib import Path

FORMATS = ("-wlp", "-wmps", "-wfmps")


def written_lines(program: list[str], model: Path, option: str) -> list[bytes]:
    """Empty if the program writes nothing."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "written"
        subprocess.run([*program, "-parse_only", "-" + model.suffix[1:], model, option, file],
                       capture_output=True, check=False)
        return file.read_bytes().splitlines(keepends=True) if file.exists() else []


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("solver")
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--reference", default="/usr/bin/lp_solve")
    arguments = parser.parse_args()
    for folder in arguments.folders:
        models = sorted([*folder.glob("*.lp"), *folder.glob("*.mps")])
        same: Counter[str] = Counter()
        for model in models:
            for option in FORMATS:
                ours = written_lines([arguments.solver, "--compat", "5.5"], model, option)
                theirs = written_lines([arguments.reference], model, option)
                if ours and ours == theirs:
                    same[option] += 1
                    continue
                pairs = (pair for pair in zip_longest(ours, theirs) if pair[0] != pair[1])
                here, there = next(pairs, (None, None))
                print(f"{model.name} {option}\n  here {here!r}\n  5.5  {there!r}")
        counts = ", ".join(f"{same[option]} with {option}" for option in FORMATS)
        print(f"{folder}: of {len(models)} models, the same bytes for {counts}")


if __name__ == "__main__":
    main()
