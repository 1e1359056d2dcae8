"""A small model builder with two writers. Every model is minimised over nonnegative columns."""
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

Relation = Literal["<=", ">=", "="]
Term = tuple[int, int]  # coefficient, column

MPS_ROW_TYPES = {"<=": "L", ">=": "G", "=": "E"}
LP_TERMS_A_LINE = 8


@dataclass(slots=True)
class Column:
    cost: int
    upper: int | None
    binary: bool


@dataclass(slots=True)
class Row:
    terms: list[Term]
    relation: Relation
    right_side: int


@dataclass
class Model:
    columns: list[Column] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    def continuous(self, cost: int, upper: int | None = None) -> int:
        self.columns.append(Column(cost, upper, binary=False))
        return len(self.columns) - 1

    def binary(self, cost: int) -> int:
        self.columns.append(Column(cost, 1, binary=True))
        return len(self.columns) - 1

    def constrain(self, terms: Iterable[Term], relation: Relation, right_side: int) -> None:
        self.rows.append(Row(list(terms), relation, right_side))

    def write(self, path: Path) -> Path:
        """Writes the format that the suffix names: .lp or .mps."""
        lines = lp_lines(self) if path.suffix == ".lp" else mps_lines(self)
        with path.open("w") as file:
            file.writelines(line + "\n" for line in lines)
        return path


def total(columns: Iterable[int], coefficient: int = 1) -> list[Term]:
    return [(coefficient, column) for column in columns]


def lp_sum(terms: Iterable[Term]) -> str:
    words = [f"{coefficient:+} x{column}" for coefficient, column in terms]
    return "\n  ".join(" ".join(words[start:start + LP_TERMS_A_LINE])
                       for start in range(0, len(words), LP_TERMS_A_LINE))


def lp_lines(model: Model) -> Iterator[str]:
    yield f"min: {lp_sum((column.cost, j) for j, column in enumerate(model.columns))};"
    for i, row in enumerate(model.rows):
        yield f"r{i}: {lp_sum(row.terms)} {row.relation} {row.right_side};"
    for j, column in enumerate(model.columns):
        if column.upper is not None:
            yield f"x{j} <= {column.upper};"
    yield from (f"int x{j};" for j, column in enumerate(model.columns) if column.binary)


def mps_record(kind: str, first: str, second: str, value: int) -> str:
    """In the fixed columns, so that the line is valid as fixed and as free MPS."""
    return f" {kind:2} {first:8}  {second:8}  {value:12}"


def mps_marker(kind: str) -> str:
    return f"    MARKER    'MARKER'                 '{kind}'"


def mps_columns(model: Model) -> Iterator[str]:
    entries = [[("cost", column.cost)] for column in model.columns]
    for i, row in enumerate(model.rows):
        name = f"r{i}"
        for coefficient, j in row.terms:
            entries[j].append((name, coefficient))
    for j, column in enumerate(model.columns):
        records = [mps_record("", f"x{j}", name, value) for name, value in entries[j]]
        if column.binary:
            records = [mps_marker("INTORG"), *records, mps_marker("INTEND")]
        yield from records


def mps_lines(model: Model) -> Iterator[str]:
    yield from ("NAME          MODEL", "ROWS", " N  cost")
    for i, row in enumerate(model.rows):
        yield f" {MPS_ROW_TYPES[row.relation]}  r{i}"
    yield "COLUMNS"
    yield from mps_columns(model)
    yield "RHS"
    for i, row in enumerate(model.rows):
        if row.right_side != 0:
            yield mps_record("", "RHS", f"r{i}", row.right_side)
    yield "BOUNDS"
    for j, column in enumerate(model.columns):
        if column.upper is not None:
            yield mps_record("UP", "BOUND", f"x{j}", column.upper)
    yield "ENDATA"
