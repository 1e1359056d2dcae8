"""Each option shows in what the program prints or writes."""
import os
import re
import unittest
from pathlib import Path

from program import BAKERY, CASES, CRATES, ProgramTest, packing, run

LINEAR = packing(25, 30)
INTEGER = packing(5, 12, integers=10)
MARKED = (CASES / "pitfalls/marker-no-bounds.mps").read_text()


class Effects(ProgramTest):
    def assert_paths_differ(self, base: str, options: list[str], model: str) -> None:
        """No two of the options print the same, and all come to the same optimum."""
        outcomes = {option: run(f"{base} {option}", model) for option in options}
        first_with: dict[tuple[str, str], str] = {}
        for option, outcome in outcomes.items():
            self.assertEqual(outcome.status, 0, option)
            self.assertEqual(first_with.setdefault((outcome.out, outcome.err), option), option)
            self.assertAlmostEqual(outcome.objectives()[-1], outcomes[options[0]].objectives()[-1])


class Simplex(Effects):
    def test_scaling_changes_the_factors(self) -> None:
        self.assert_paths_differ("--textbook -S6", ["", "-s0", "-s1", "-s2", "-s1 -sp", "-s1 -si",
                                                    "-s0 -sl"], INTEGER)

    def test_powers_of_two_are_exact(self) -> None:
        factors = re.findall(r"scaled at (\S+)", run("-S6 -s1 -sp --digits 17", LINEAR).out)
        self.assertEqual({float(factor).hex()[:17] for factor in factors}, {"0x1.0000000000000"})

    def test_method_and_pricing_change_the_pivots(self) -> None:
        self.assertRegex(run("-t -prim", LINEAR).err, "^Primal pivot 1: ")
        self.assertRegex(run("-t -dual", LINEAR).err, "^Dual pivot 1: ")
        for method in "-prim", "-dual":
            self.assert_paths_differ(f"-t {method}", ["-piv0", "-piv1", "-piv2", "-piv3"], LINEAR)

    def test_each_method_runs_and_ends_at_the_same_vertex(self) -> None:
        plain = run("-S4 --textbook", LINEAR)
        for method, phase in ("interior-point", "interior point"), ("first-order", "first-order"):
            outcome = run(f"-S4 --textbook -v4 --method {method}", LINEAR)
            self.assertRegex(outcome.err, f"(?s){phase} method: .*crossover: ")
            self.assertEqual(outcome.out, plain.out)

    def test_refinement_costs_work(self) -> None:
        levels = [run(f"--textbook -v5 -improve{level}", LINEAR) for level in range(4)]
        self.assertEqual(len({re.findall(r"work (\d+)", level.err)[0] for level in levels}), 4)

    def test_perturbation_and_its_seed_break_ties(self) -> None:
        ties = "min: " + " + ".join(f"x{j}" for j in range(20)) + ";\n" + "\n".join(
            f"x{j} + x{(j + 1) % 20} + x{(j + 7) % 20} >= 1;" for j in range(20))
        self.assert_paths_differ("-t -dual", ["", "-degen", "-degen --seed 7"], ties)

    def test_small_pivots_are_avoided(self) -> None:
        model = "min: 0.0001 x + y; 0.001 x + y >= 1;"
        self.assertIn("pivot 1: x enters", run("-t -dual", model).err)
        self.assertIn("pivot 1: y enters", run("-t -dual -trej 0.01", model).err)

    def test_factorizations_come_as_often_as_asked(self) -> None:
        self.assertRegex(run("-I", LINEAR).err, "^Factorization after 0 pivots")
        self.assertGreater(run("-I -r 1", LINEAR).err.count("\n"),
                           run("-I", LINEAR).err.count("\n"))

    def test_tolerances_spare_pivots(self) -> None:
        for option, model in (("-epsb 1e-3", "min: x + y; x + 2 y >= 5e-7;"),
                              ("-epsd 1e-3", "max: 5e-7 x; x + y <= 1;")):
            self.assertIn("Simplex pivots: 1\n", run("-t", model).err)
            self.assertIn("Simplex pivots: 0\n", run(f"-t {option}", model).err)

    def test_round_off_can_be_widened(self) -> None:
        model = "max: x - y; x + z <= 1.00000001; y - z >= 1;"
        self.assertEqual(run("-S1", model).objectives(), [1e-8])
        self.assertEqual(run("-S1 -epsel 1e-3", model).objectives(), [0])

    def test_presolve_can_be_switched_on_and_off(self) -> None:
        for options, presolves in (("", True), ("--disable presolve", False),
                                   ("--textbook", False), ("--textbook -presolve", True)):
            self.assertEqual("presolve: " in run(f"-v4 {options}", LINEAR).err, presolves, options)


class Search(Effects):
    def test_rules_and_directions_change_the_tree(self) -> None:
        self.assert_paths_differ("-d", [*(f"-B{rule}" for rule in range(6)), "-B1 --seed 7", "-c",
                                        "-ca"], INTEGER)
        self.assertEqual(run("-d -c -cf", INTEGER), run("-d -B0", INTEGER))

    def test_the_node_trace_shows_solution_variable_and_bounds(self) -> None:
        self.assertEqual(run("-d -S0", "max: x; 2 x + y <= 3; int x;").out.splitlines()[:5],
                         [" 1--> objective 1.5", f" 1--> {'x':20} 1.5", f" 1--> {'y':20} 0",
                          " 1--> branching on x", " 1--> new bounds: 0 <= x <= 1"])

    def test_a_wide_integer_tolerance_changes_the_tree_but_not_the_answer(self) -> None:
        self.assert_paths_differ("-d", ["", "-e 0.3"], INTEGER)

    def test_early_stops_are_suboptimal(self) -> None:
        optimum = run("-S1", INTEGER).objectives()[0]
        for option in "-f", "-o 1", "-g 500", "-gr 0.5":
            outcome = run(f"--textbook -S1 {option}", INTEGER)
            self.assertEqual(outcome.status, 1, option)
            self.assertRegex(outcome.out, "^Suboptimal solution\n\nValue")
            self.assertLess(outcome.objectives()[0], optimum)

    def test_a_solution_equal_to_the_target_reaches_it(self) -> None:
        first = run("--textbook -f", CRATES)
        reached = run(f"--textbook -o {first.objectives()[0]}", CRATES)
        self.assertEqual((reached.status, reached.out), (first.status, first.out))

    def test_improved_solutions_come_before_the_result(self) -> None:
        outcome = run("--textbook -i -R", CRATES)
        *improved, final = outcome.objectives()
        self.assertGreater(len(improved), 1)
        self.assertEqual(improved, sorted(set(improved)))
        self.assertEqual(improved[-1], final)
        self.assertEqual([float(line.split()[-1]) for line in outcome.err.splitlines()], improved)

    def test_zeros_can_be_left_out(self) -> None:
        self.assertRegex(run("--textbook -i", INTEGER).out, r"(?m) 0$")
        self.assertNotRegex(run("--textbook -ia", INTEGER).out, r"(?m) 0$")

    def test_earlier_output_is_a_start(self) -> None:
        earlier = run("-S3", INTEGER)
        Path("start").write_text(earlier.out)
        started = run("--textbook -i --start start", INTEGER)
        self.assertEqual(started.objectives(), 2 * earlier.objectives())

    def test_threads_are_counted(self) -> None:
        self.assertIn("at most 5 threads", run("-v5 --threads 5", BAKERY).err)
        one_core = {min(os.sched_getaffinity(0))}
        pinned = run("-v5", BAKERY, preexec_fn=lambda: os.sched_setaffinity(0, one_core))
        self.assertIn("at most 1 thread\n", pinned.err)


class Reading(Effects):
    def test_a_format_option_overrides_detection(self) -> None:
        self.assertEqual(run("-lp", MARKED).status, 255)
        self.assertEqual(run("-mps", BAKERY).status, 255)

    def test_ibm_integers_are_binary(self) -> None:
        self.assertEqual(run("-mps_ibm", MARKED).objectives(), [-1])

    def test_relaxing_drops_integrality_and_semi_continuity(self) -> None:
        self.assertEqual(run("-noint", CRATES).objectives(), [87.5667])
        model = "min: x + 1.5 y; x + y >= 1; 2 <= x <= 3; sec x;"
        self.assertEqual(run("", model).objectives() + run("-noint", model).objectives(), [1.5, 2])

    def test_names_can_be_dropped(self) -> None:
        for option, names in (("-nonames", "C1 C2 r_1 r_2"), ("-norownames", "x1 x2 r_1 r_2"),
                              ("-nocolnames", "C1 C2 flour oven")):
            listed = re.findall(r"(?m)^(\S+)  ", run(f"-S3 {option}", BAKERY).out)
            self.assertEqual(listed[:4], names.split())

    def test_only_lp_input_is_listed_in_hash_order(self) -> None:
        names = (CASES / "classic/names.lp").read_text()
        self.assertIn("variables:\nbarley", run("--compat 4.0", names).out)
        as_mps = run("-parse_only -wfmps /dev/stdout", names).out
        self.assertIn("variables:\nwheat", run("--compat 4.0", as_mps).out)

    def test_the_environment_gives_options(self) -> None:
        outcome = run("-S1", BAKERY, env={"LP_SOLVE_OPTIONS": "--digits 3 -S3"})
        self.assertEqual(outcome.out, "\nValue of objective function: 552\n")

    def test_an_error_is_one_line_and_the_status_of_the_dialect(self) -> None:
        for options, status in (("", 255), ("--compat 5.5", 255), ("--compat 4.0", 1)):
            for mistake in "-nosuch", "missing.lp", "-rbas missing", "-wlp missing/a.lp", "-Db a":
                outcome = run(f"{mistake} {options}", BAKERY)
                self.assertEqual((outcome.status, outcome.out), (status, ""), mistake)
                self.assertRegex(outcome.err, r"\A.*error: .*\n\Z")

    def test_a_huge_table_is_refused_before_anything_is_printed(self) -> None:
        model = "max: ;\n" + "\n".join(f"x{i} + x{i + 1} <= 1;" for i in range(3200))
        for option in "-S5", "-S7", "-plp":
            outcome = run(option, model)
            self.assertEqual((outcome.status, outcome.out), (255, ""))
            self.assertIn("the limit is 10000000", outcome.err)


class Files(Effects):
    def test_written_models_solve_alike(self) -> None:
        expected = run("-S3", CRATES).out
        for write, read, mark in (("-wlp", "-lp", "max:"), ("-wmps", "-mps", "ROWS"),
                                  ("-wfmps", "-fmps", "ROWS"),
                                  ("-wxli xli_CPLEX", "-rxli xli_CPLEX", "Subject To")):
            self.assertEqual(run(f"-parse_only {write} model", CRATES).out, "")
            self.assertIn(mark.lower(), Path("model").read_text().lower())
            self.assertEqual(run(f"-S3 {read} model").out, expected)

    def test_a_model_on_standard_output_keeps_its_place(self) -> None:
        options = "-S1 -i -plp -wlp /dev/stdout -stat"
        self.assertRegex(run(options, CRATES).out, "(?s)Model name.*max:.*Non-zeros.*Value")
        self.assertRegex(run(options + " -wafter", CRATES).out, "(?s)Actual.*max:.*Value")

    def test_a_written_basis_needs_no_pivots(self) -> None:
        first = run("-t -wbas basis", LINEAR)
        again = run("-t -rbas basis", LINEAR)
        self.assertEqual(again.out, first.out)
        self.assertIn("Simplex pivots: 0\n", again.err)

    def test_parameters_are_written_and_read_under_their_header(self) -> None:
        run("-parse_only -s2 -wpar p.ini -wparopt '-H Mine'", BAKERY)
        self.assertEqual(run("-S6 -rpar p.ini -rparopt '-H Mine'", BAKERY), run("-S6 -s2", BAKERY))
        self.assertNotEqual(run("-S6", BAKERY), run("-S6 -s2", BAKERY))


class Logs(Effects):
    def test_each_level_logs_more_and_prints_the_same(self) -> None:
        warned = BAKERY + "int unused;"
        levels = [run(f"-v{level} -pivf", warned) for level in (1, 2, 4, 5, 6)]
        lengths = [level.err.count("\n") for level in levels]
        self.assertEqual(lengths, sorted({0, *lengths}))
        self.assertEqual(len({level.out for level in levels}), 1)
        self.assertIn("-pivf has no effect", levels[2].err)

    def test_the_pivot_trace_ends_with_totals(self) -> None:
        trace = run("-t", CRATES).err
        totals = re.search(r"depth: [1-9]\d*\nNodes processed: [1-9]\d*\nSimplex pivots: (\d+)\n\Z",
                           trace)
        assert totals, trace
        self.assertEqual(trace.count(" pivot "), int(totals[1]) + trace.count("pivot element"))

    def test_the_version_is_printed(self) -> None:
        self.assertRegex(run("--version").out, r"\Alp_solve \d+\.\d+\.\d+\n\Z")


if __name__ == "__main__":
    unittest.main()
