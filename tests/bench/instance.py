"""Turn a model's file into plain MPS that means the same to every solver."""
import gzip
import re
import subprocess
import zlib
from dataclasses import dataclass
from pathlib import Path

SUFFIX = re.compile(r"\.(mps|mps\.gz|lp)$")
SENSE_SECTION = re.compile(rb"^OBJSENSE\s+(MAX|MIN)\w*[ \t\r]*\n", re.MULTILINE)
DISCRETE_COLUMN = re.compile(rb"'INTORG'|\n (?:BV|LI|UI|SC|SI) |\nSOS\s")


@dataclass(frozen=True)
class Instance:
    name: str
    mps: Path
    mps_without_sense: Path  # for solvers that refuse or ignore OBJSENSE
    maximize: bool
    integer: bool
    objective_rhs: float


def model_files(folder: Path) -> dict[str, Path]:
    return {SUFFIX.sub("", file.name): file
            for file in sorted(folder.iterdir()) if SUFFIX.search(file.name)}


def objective_rhs(mps: bytes) -> float:
    """Solvers disagree on the sign with which this enters the objective."""
    objective = re.search(rb"^ +N[ \t]+(\S+)", mps, re.MULTILINE)
    section = re.search(rb"\nRHS\b(.*?)\n[A-Z]", mps, re.DOTALL)
    if not objective or not section:
        return 0
    for line in section[1].splitlines():
        fields = [] if line.startswith(b"*") else line.split()
        # From the end, since the name of the set may be missing.
        for value, row in zip(fields[::-2], fields[-2::-2]):
            if row == objective[1]:
                return float(value.upper().replace(b"D", b"E"))
    return 0


def prepare(name: str, file: Path, scratch: Path, lp_solve: Path) -> Instance:
    """Few peers read the LP format, so `lp_solve` converts such a file and all read the result."""
    mps = scratch / f"{name}.mps"
    if file.suffix == ".lp":
        if subprocess.call([lp_solve, "-parse_only", file, "-wfmps", mps]) != 0:
            raise ValueError(f"{file} could not be converted to MPS")
    elif file.suffix == ".gz":
        try:
            mps.write_bytes(gzip.decompress(file.read_bytes()))
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise ValueError(f"{file}: {error}") from None
    else:
        mps = file
    text = mps.read_bytes()
    without_sense = mps
    if sense := SENSE_SECTION.search(text):
        without_sense = scratch / f"{name}.senseless.mps"
        without_sense.write_bytes(text[:sense.start()] + text[sense.end():])
    return Instance(name, mps, without_sense, maximize=sense is not None and sense[1] == b"MAX",
                    integer=DISCRETE_COLUMN.search(text) is not None,
                    objective_rhs=objective_rhs(text))
