// The parameters of the classic API, with 5.5's defaults, and what they mean to our solver.
#pragma once

#include <climits>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/options.h"
#include "lp_solve/read.h"
#include "lpsolve/lp_lib.h"

namespace lp_solve {

struct ClassicParameters {
  int anti_degen = ANTIDEGEN_DEFAULT;
  int basiscrash = CRASH_NONE;
  int bb_depthlimit = -50;
  int bb_floorfirst = BRANCH_AUTOMATIC;
  int bb_rule = NODE_PSEUDONONINTSELECT | NODE_GREEDYMODE | NODE_DYNAMICMODE | NODE_RCOSTFIXING;
  int break_at_first = FALSE;
  int debug = FALSE;
  int improve = IMPROVE_DEFAULT;
  int lag_trace = FALSE;
  int maxpivot = 250;
  int obj_in_basis = TRUE;
  int pivoting = PRICER_DEVEX | PRICE_ADAPTIVE;
  int presolve = PRESOLVE_NONE;
  int presolveloops = INT_MAX;
  int print_sol = FALSE;
  int scaling = SCALE_GEOMETRIC | SCALE_EQUILIBRATE | SCALE_INTEGERS;
  int simplextype = SIMPLEX_DEFAULT;
  int solutionlimit = 1;
  int trace = FALSE;
  int verbose = NORMAL;
  long timeout = 0;
  bool bounds_tighter = false;

  double break_at_value = -DEF_INFINITE;
  double break_numeric_accuracy = 5e-7;
  double epsb = 1e-10;
  double epsd = 1e-9;
  double epsel = 1e-12;
  double epsint = 1e-7;
  double epsperturb = 1e-5;
  double epspivot = 2e-7;
  double infinite = DEF_INFINITE;
  double mip_gap_abs = 1e-11;
  double mip_gap_rel = 1e-11;
  double negrange = -1e6;
  double obj_bound = DEF_INFINITE;
  double scalelimit = 5;

  bool is_infinite(double value) const;
  // Turns the limits on the objective that are not set to the side that the sense calls for.
  void face(Sense sense);
};

// The low bits of these parameters hold one choice, and the others hold modes.
constexpr int pricer_bits = 3;
constexpr int scale_type_bits = 7;
constexpr int node_rule_bits = 7;

Options options_of(const ClassicParameters& parameters, const Model& model);

// The lines of a parameter file. Reading throws std::invalid_argument for a bad one.
std::vector<Parameter> parameter_lines(const ClassicParameters& parameters);
ClassicParameters with_lines(ClassicParameters parameters, const std::vector<Parameter>& lines);

}  // namespace lp_solve
