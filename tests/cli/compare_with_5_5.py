#!/usr/bin/env python3
"""Compare `--compat 5.5 -S4` with the real lp_solve 5.5 on seeded random LPs.

The data are random decimals, so each model has one optimal basis. Where a line differs, both claims
are put to the test by changing the model and solving it again with 5.5 itself. The exit status is 1
if any line of ours is wrong.
"""
import argparse
import copy
import math
import random
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

NO_LIMIT = 1e30
FAR = 1000  # the step that stands in for an infinite one
PAST = 0.003  # how far beyond a limit to look, as a share of the step to it


@dataclass
class Item:
    """A row with its coefficients, or a variable with its cost."""
    lower: float
    upper: float
    terms: dict[str, float] = field(default_factory=dict)
    cost: float = 0


@dataclass
class Model:
    sense: str
    variables: dict[str, Item]
    rows: dict[str, Item]

    def text(self) -> str:
        def written(terms: dict[str, float]) -> str:
            return " ".join(f"{value:+.15g} {name}" for name, value in terms.items())

        costs = {name: variable.cost for name, variable in self.variables.items()}
        lines = [f"{self.sense}: {written(costs)};"]
        for name, row in self.rows.items():
            sides = [f"{relation} {bound:.15g};" for relation, bound in
                     ((">=", row.lower), ("<=", row.upper)) if math.isfinite(bound)]
            if row.lower == row.upper:
                sides = [f"= {row.lower:.15g};"]
            lines.append(f"{name}: {written(row.terms)} " + f" {name}: ".join(sides))
        for name, variable in self.variables.items():
            lines.append(f"{name} >= {max(variable.lower, -NO_LIMIT):.15g};")
            lines.append(f"{name} <= {min(variable.upper, NO_LIMIT):.15g};")
        return "\n".join(lines) + "\n"


def random_model(dice: random.Random) -> Model:
    def decimal(low: float, high: float) -> float:
        return round(dice.uniform(low, high), 3) or 1

    model = Model(dice.choice(["min", "max"]), {}, {})
    point = {}
    for j in range(dice.randint(2, 8)):
        lower = dice.choice([0, 0, 0, 0, 0, decimal(-5, 5)])
        upper = round(lower + dice.choice([math.inf, decimal(3, 20)]), 3)
        model.variables[f"x{j}"] = Item(lower, upper, cost=decimal(-10, 10))
        point[f"x{j}"] = lower + decimal(0.5, 2.5)
        if dice.random() < 0.04:
            model.variables[f"x{j}"].lower = -math.inf
    for i in range(dice.randint(1, 7)):
        names = dice.sample(sorted(point), dice.randint(2, len(point)))
        terms = {name: decimal(-4, 9) for name in names}
        activity = round(sum(value * point[name] for name, value in terms.items()), 3)
        below, above = round(activity - decimal(1, 20), 3), round(activity + decimal(1, 20), 3)
        sides = [(-math.inf, above)] * 3 + [(below, math.inf)] * 2 + [(below, above)]
        if i < min(2, len(point) - 1):  # more equations would fix the point, or contradict
            sides.append((activity, activity))
        model.rows[f"c{i}"] = Item(*dice.choice(sides), terms)
    return model


def output_of(command: list[str], model: Model) -> str:
    return subprocess.run(command, input=model.text(), capture_output=True, text=True,
                          timeout=20).stdout


def entries(output: str) -> dict[tuple[str, str], list[float]]:
    """The numbers of each line, by the heading of its section and its name."""
    found = {}
    heading = ""
    for line in output.splitlines():
        if line.startswith("Value of"):
            found["objective", ""] = [float(line.split()[-1])]
        elif line.endswith(":"):
            heading = line[:-1]
        elif re.match(r"[xc]\d", line):
            found[heading, line.split()[0]] = [float(word) for word in line.split()[1:]]
    return found


def near(a: float, b: float, share: float) -> bool:
    return math.isclose(a, b, rel_tol=share, abs_tol=1e-7)


class Judge:
    """Tests claims about one model by solving changed copies of it."""

    def __init__(self, peer: str, model: Model, values: dict[str, float]) -> None:
        self.peer, self.model, self.values = peer, model, values
        self.optimum = self.solve(model)["objective", ""][0]

    def solve(self, model: Model) -> dict[tuple[str, str], list[float]]:
        return entries(output_of([self.peer, "-S3"], model))

    def changed(self, name: str, bounds_by: float = 0, cost_by: float = 0) -> Model:
        model = copy.deepcopy(self.model)
        item = (model.variables | model.rows)[name]
        item.lower, item.upper = item.lower + bounds_by, item.upper + bounds_by
        item.cost += cost_by
        return model

    def linear_exactly_within(self, steps: list[float], slope: float,
                              model_at: Callable[[float], Model]) -> bool:
        def change(step: float) -> float:
            found = self.solve(model_at(step)).get(("objective", ""), [math.inf])[0]
            return found - self.optimum

        for step, side in zip(steps, (-1, 1)):
            has_limit = abs(step) < NO_LIMIT / 2
            inside = step * (1 - PAST) if has_limit else side * FAR
            if not math.isclose(change(inside), slope * inside, rel_tol=1e-5, abs_tol=1e-6):
                return False
            # The printed slope has too few digits to show a slight bend, so extend the chord.
            beyond = step + side * PAST * max(abs(step), 1)
            chord = change(inside) / inside if abs(inside) > 0.01 else slope
            if has_limit and math.isclose(change(beyond), chord * beyond, abs_tol=5e-8):
                return False
        return True

    def holds(self, heading: str, name: str, numbers: list[float]) -> bool:
        if heading.startswith("Dual"):
            dual, *limits = numbers
            item = (self.model.variables | self.model.rows)[name]
            active = [bound for bound in (item.lower, item.upper)
                      if near(bound, self.values[name], 1e-5)]
            if not active:
                return numbers == [0, -NO_LIMIT, NO_LIMIT]
            return self.linear_exactly_within([limit - active[0] for limit in limits], dual,
                                              lambda step: self.changed(name, bounds_by=step))
        if heading.startswith("Objective"):
            steps = [limit - self.model.variables[name].cost for limit in numbers[:2]]
            return self.enters_at(name, min(steps, key=abs), numbers[2]) and (
                self.linear_exactly_within(steps, self.values[name],
                                           lambda step: self.changed(name, cost_by=step)))
        return False

    def enters_at(self, name: str, step: float, claimed: float) -> bool:
        if self.values[name] != 0 or abs(step) > NO_LIMIT / 2:
            return claimed == -NO_LIMIT
        found = self.solve(self.changed(name, cost_by=step + math.copysign(1e-4, step)))
        value = found.get(("Actual values of the variables", name), [NO_LIMIT])[0]
        return claimed == -NO_LIMIT if value == NO_LIMIT else near(value, claimed, 1e-5)


def verdicts(peer: str, model: Model, ours: str, theirs: str) -> Iterator[str]:
    mine, other = entries(ours), entries(theirs)
    values = {name: numbers[0] for (heading, name), numbers in mine.items() if "Actual" in heading}
    if mine.keys() != other.keys():
        yield "UNSETTLED: the outcomes differ"
        return
    for (heading, name), numbers in mine.items():
        if numbers == other[heading, name]:
            continue
        share = 2e-5 if "Actual" in heading else 2e-6 if name else 1e-9
        if all(near(a, b, share) for a, b in zip(numbers, other[heading, name])):
            yield "round-off only"
            continue
        judge = Judge(peer, model, values)
        if not judge.holds(heading, name, numbers):
            yield f"WE ARE WRONG: {heading}"
        elif judge.holds(heading, name, other[heading, name]):
            yield f"both hold: {heading}"
        else:
            yield f"5.5 is wrong: {heading}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--peer", default="/usr/bin/lp_solve")
    parser.add_argument("--models", type=int, default=2000, help="how many with an optimum")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--show", action="store_true", help="print each model that differs")
    arguments = parser.parse_args()

    tally: Counter[str] = Counter()
    seed = arguments.first_seed
    while tally["models with an optimum"] < arguments.models:
        model = random_model(random.Random(seed))
        ours = output_of([arguments.program, "--compat", "5.5", "-S4"], model)
        theirs = output_of([arguments.peer, "-S4"], model)
        if "Value" in ours:
            found = {"the same bytes"} if ours == theirs else set(
                verdicts(arguments.peer, model, ours, theirs)) or {"UNSETTLED: the layouts differ"}
            tally.update(["models with an optimum", *found])
        elif ours == theirs:
            found = set()
            tally["no optimum, and 5.5 agrees"] += 1
        else:
            found = {"unbounded, and 5.5 prints a value of 1e+30" if "1e+30\n" in theirs.partition(
                "constraints")[0] and "unbounded" in ours else "UNSETTLED: the outcomes differ"}
            tally.update(found)
        if arguments.show and ours != theirs:
            print(f"// seed {seed}: {'; '.join(sorted(found))}\n{model.text()}")
        seed += 1

    for verdict, count in tally.most_common():
        print(f"{count:6} {verdict}")
    return int(any(verdict.startswith(("WE ARE", "UNSETTLED")) for verdict in tally))


if __name__ == "__main__":
    sys.exit(main())
