"""How to call each solver, on one thread and with a relative gap of 1e-9, and read its answer."""
import re
import shutil
from dataclasses import dataclass, replace
from pathlib import Path

from instance import Instance

Answer = float | str  # the optimum, "infeasible" or "unbounded"

OURS = "ours"
LP_SOLVE_55 = "/usr/bin/lp_solve"
NUMBER = r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)"


@dataclass(frozen=True)
class Solver:
    name: str
    program: str
    # To be tried in turn until one gives an answer. MODEL stands for the file, and SENSE for
    # `maximize_flag` if the model is maximised. A solver with no SENSE reads OBJSENSE itself.
    arguments: list[list[str]]
    optimal: str  # patterns for the output; the group in this one is the optimum
    infeasible: str
    unbounded: str
    maximize_flag: str = "-max"
    negates_objective_rhs: bool = False
    takes_linear: bool = True
    takes_integer: bool = True

    def is_installed(self) -> bool:
        return shutil.which(self.program) is not None

    def takes(self, instance: Instance) -> bool:
        return self.takes_integer if instance.integer else self.takes_linear

    def commands(self, instance: Instance) -> list[list[str]]:
        reads_sense = "SENSE" not in self.arguments[0]
        meanings = {"MODEL": [str(instance.mps if reads_sense else instance.mps_without_sense)],
                    "SENSE": [self.maximize_flag] if instance.maximize else []}
        return [[self.program, *(word for slot in slots for word in meanings.get(slot, [slot]))]
                for slots in self.arguments]

    def answer(self, output: str, objective_rhs: float = 0) -> Answer | None:
        if found := re.search(self.optimal, output):
            correction = 2 * objective_rhs if self.negates_objective_rhs else 0
            return float(found[1]) + correction
        if re.search(self.infeasible, output):
            return "infeasible"
        return "unbounded" if re.search(self.unbounded, output) else None


def lp_solve(name: str, program: str, arguments: list[list[str]]) -> Solver:
    return Solver(name, program, arguments,
                  optimal=r"(?s)\A(?!.*(?i:suboptimal|sub-optimal)).*objective function: " + NUMBER,
                  infeasible="This problem is infeasible", unbounded="This problem is unbounded")


def ours(program: Path, options: list[str], name: str = OURS) -> Solver:
    return lp_solve(name, str(program), [["-S1", "--digits", "15", *options, "-mps", "MODEL"]])


def peers(scratch: Path) -> list[Solver]:
    highs_options = scratch / "highs-options.txt"
    highs_log = scratch / "highs.log"  # by default it lands in the current folder
    highs_options.write_text(f"threads = 1\nmip_rel_gap = 1e-9\nlog_file = {highs_log}\n")
    highs = Solver("highs", "highs", [["--options_file", str(highs_options), "MODEL"]],
                   optimal=r"(?s)[Ss]tatus[ :]+Optimal\n.*?(?:Objective value|Primal bound)[ :]+"
                           + NUMBER,
                   infeasible=r"[Ss]tatus[ :]+Infeasible", unbounded=r"[Ss]tatus[ :]+Unbounded",
                   negates_objective_rhs=True)
    return [
        Solver("clp", "clp", [["MODEL", "SENSE", "-solve"]],
               optimal="Optimal objective " + NUMBER,
               infeasible=r"(?m)^PrimalInfeasible", unbounded=r"(?m)^DualInfeasible",
               negates_objective_rhs=True, takes_integer=False),
        Solver("cbc", "cbc", [["MODEL", "SENSE", "-ratioGap", "1e-9", "-solve"]],
               optimal=r"Result - Optimal solution found.*\s+Objective value: +" + NUMBER,
               infeasible=r"(Result - .*|Problem is |says )infeasible",
               unbounded=r"(Result - .*|Problem is )unbounded",
               negates_objective_rhs=True, takes_linear=False),
        Solver("glpk", "glpsol", [[form, "MODEL", "SENSE"] for form in ("--freemps", "--mps")],
               optimal=rf"(?:(?:mip|obj) =|Objective value =) +{NUMBER}.*\n"
                       r"(?:INTEGER )?OPTIMAL (?:LP )?SOLUTION FOUND.*\nTime used",
               infeasible=r"HAS NO (PRIMAL |INTEGER )?FEASIBLE", unbounded="HAS UNBOUNDED",
               maximize_flag="--max"),
        lp_solve("lp_solve55", LP_SOLVE_55, [["-S1", form, "MODEL"] for form in ("-fmps", "-mps")]),
        highs,
        replace(highs, name="highs-ipm", arguments=[["--solver", "ipm", *highs.arguments[0]]],
                takes_integer=False),
        Solver("scip", "scip", [["-f", "MODEL"]],
               optimal=r"(?s)\[optimal solution found\].*?Primal Bound +: " + NUMBER,
               infeasible=r"\[infeasible\]", unbounded=r"\[unbounded\]",
               negates_objective_rhs=True, takes_linear=False),
    ]
