"""Has LibreOffice Calc solve a sheet, and prints the plan and the liblpsolve55 that it loaded.

It needs the Python of the system, which has the module `uno`.
"""
import importlib
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

uno = importlib.import_module("uno")


def context_of_office(pipe: str) -> Any:
    resolver = uno.getComponentContext().ServiceManager.createInstance(
        "com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + 120
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except uno.getClass("com.sun.star.connection.NoConnectException"):
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


def print_plan(services: Any, desktop: Any) -> None:
    hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name="Hidden", Value=True)
    document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, (hidden,))
    cell = document.Sheets[0].getCellRangeByName
    cell("B1:B3").setFormulaArray((("=30*A1+45*A2",), ("=5*A1+3*A2",), ("=A1+2*A2",)))

    def constraint(name: str, operator: str, limit: float) -> Any:
        kind = uno.Enum("com.sun.star.sheet.SolverConstraintOperator", operator)
        return uno.createUnoStruct("com.sun.star.sheet.SolverConstraint", cell(name).CellAddress,
                                   kind, limit)

    solver = services.createInstance("com.sun.star.comp.Calc.LpsolveSolver")
    solver.Document = document
    solver.Objective = cell("B1").CellAddress
    solver.Variables = (cell("A1").CellAddress, cell("A2").CellAddress)
    solver.Constraints = (constraint("B2", "LESS_EQUAL", 157.5),
                          constraint("B3", "LESS_EQUAL", 55.5))
    solver.Maximize = solver.NonNegative = solver.Integer = True
    solver.solve()
    print("{:g} from {:g} and {:g}".format(solver.ResultValue, *solver.Solution), end=", with ")


def main() -> None:
    pipe = f"lp_solve_test_{os.getpid()}"
    with tempfile.TemporaryDirectory() as folder:
        with subprocess.Popen(
                ["soffice", "--headless", f"-env:UserInstallation=file://{folder}",
                 f"--pidfile={folder}/pid", f"--accept=pipe,name={pipe};urp;"],
                stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
            services = context_of_office(pipe).ServiceManager
            desktop = services.createInstance("com.sun.star.frame.Desktop")
            try:
                print_plan(services, desktop)
                maps = Path("/proc", Path(folder, "pid").read_text().strip(), "maps").read_text()
                print(*{word for word in maps.split() if "liblpsolve55" in word})
            finally:
                desktop.terminate()


if __name__ == "__main__":
    main()
