#include "c_api/parameters.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lp_solve {
namespace {

void choose_simplex(const ClassicParameters& given, SimplexOptions& simplex) {
  if (given.simplextype == SIMPLEX_PRIMAL_PRIMAL || given.simplextype == SIMPLEX_PRIMAL_DUAL) {
    simplex.method = SimplexMethod::primal;
  }
  // Devex is 5.5's default, so it says nothing of what the caller wants.
  constexpr std::array rules{PricingRule::first_index, PricingRule::dantzig, PricingRule::automatic,
                             PricingRule::steepest_edge};
  simplex.pricing = rules[given.pivoting & pricer_bits];
}

void choose_search(const ClassicParameters& given, SearchOptions& search) {
  if (given.bb_floorfirst == BRANCH_CEILING) search.direction = BranchDirection::ceiling;
  if (given.bb_floorfirst == BRANCH_FLOOR) search.direction = BranchDirection::floor;
  if (given.epsint != ClassicParameters().epsint && given.epsint > 0 && given.epsint < 0.5) {
    search.integer_tolerance = given.epsint;
  }
  // A gap within what "optimal" allows anyway must not make a solution count as suboptimal.
  if (given.mip_gap_abs > search.relative_gap) search.absolute_gap = given.mip_gap_abs;
  if (given.mip_gap_rel > search.relative_gap) search.relative_gap = given.mip_gap_rel;
  search.stop_at_first_solution = given.break_at_first != FALSE;
  const auto is_set = [&](double limit) { return !std::isnan(limit) && !given.is_infinite(limit); };
  if (is_set(given.break_at_value)) search.objective_target = given.break_at_value;
  if (is_set(given.obj_bound)) search.objective_limit = given.obj_bound;
}

}  // namespace

bool ClassicParameters::is_infinite(double value) const {
  return std::abs(value) >= std::min(infinite, DEF_INFINITE);
}

void ClassicParameters::face(Sense sense) {
  const double worst = sense == Sense::maximize ? -infinite : infinite;
  if (is_infinite(obj_bound)) obj_bound = worst;
  if (is_infinite(break_at_value)) break_at_value = -worst;
}

Options options_of(const ClassicParameters& parameters, const Model& model) {
  // A trace is of the caller's own model only if nothing is presolved or cut.
  const bool traces = parameters.debug != FALSE || parameters.trace != FALSE;
  Options options = traces ? Options::textbook() : Options();
  choose_simplex(parameters, options.simplex);
  if (!model.is_linear()) choose_search(parameters, options.search);
  if (parameters.timeout > 0) options.time_limit = static_cast<double>(parameters.timeout);
  options.requests.ranging = (parameters.presolve & PRESOLVE_SENSDUALS) != 0;
  return options;
}

}  // namespace lp_solve
