#include "cli/program.h"
#include "cli/signals.h"
#include "lp_solve/solve.h"

int main(int argc, char** argv) {
  lp_solve::install_signal_handlers();
  const auto solve_here = [](auto& model, auto& options, auto& observer, auto& /*log*/) {
    return lp_solve::solve(model, options, observer);
  };
  return lp_solve::run_program(argc, argv, {.solve = solve_here});
}
