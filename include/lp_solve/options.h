// What a caller may choose about a solve. The defaults are the fast ones. Objective values are in
// the terms of the model or problem that is passed along with the options.
#pragma once

#include <atomic>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/problem.h"
#include "lp_solve/techniques.h"

namespace lp_solve {

class CertificateSink;
class Cluster;

constexpr std::int64_t no_count_limit = std::numeric_limits<std::int64_t>::max();

enum class ScalingMethod { none, automatic, range, geometric, curtis_reid };

struct ScalingOptions {
  ScalingMethod method = ScalingMethod::automatic;
  bool powers_of_two = false;    // the automatic method always rounds so
  bool until_settled = false;    // then iterate the logarithmic mean until it settles
  bool integer_columns = false;  // the automatic method always scales them
};

// How an LP with no basis gets near its optimum. Every method ends in the simplex.
enum class LpMethod { automatic, simplex, interior_point, first_order };
enum class SimplexMethod { automatic, dual, primal };
enum class PricingRule { automatic, first_index, dantzig, devex, steepest_edge };

struct SimplexOptions {
  SimplexMethod method = SimplexMethod::automatic;
  PricingRule pricing = PricingRule::automatic;
  ScalingOptions scaling;
  bool perturb = true;        // when false, only a stall brings on a perturbation
  bool refine_ftran = false;  // one step of iterative refinement after each solve
  bool refine_btran = false;
  double min_pivot = 1e-9;  // smaller pivots are rejected
  double primal_tolerance = 1e-7;
  double dual_tolerance = 1e-7;
  int max_updates = 0;  // pivots between factorizations; 0 leaves it to the counted work
  LpMethod lp_method = LpMethod::automatic;
};

enum class BranchRule {
  automatic,
  lowest_index,
  random,
  most_fractional,
  pseudocost,
  median,
  greedy
};
enum class BranchDirection { automatic, floor, ceiling, nearest };

struct SearchOptions {
  bool depth_first = false;  // Dakin's plain search: no propagation, cuts, heuristics or restarts
  BranchRule branch_rule = BranchRule::automatic;
  BranchDirection direction = BranchDirection::automatic;
  double integer_tolerance = 1e-6;         // an absolute distance
  std::optional<double> objective_limit;   // only solutions at least this good count
  std::optional<double> objective_target;  // stop at a solution at least this good
  bool stop_at_first_solution = false;
  double absolute_gap = 0;
  double relative_gap = 1e-9;
  std::vector<Entry<Col>> start;  // a first solution, whole or partial
  Techniques techniques;
  // Once the open nodes take this many bytes, the search finishes each subtree depth-first.
  std::int64_t node_memory = std::int64_t{1} << 30;
  // For testing: given an optimal solution, the search throws std::logic_error the moment that a
  // reduction, cut, conflict or pruning excludes it.
  ColVector<double> known_optimum;
};

// What the result should hold beyond the values.
struct Requests {
  bool duals = false;    // with a basis; an LP has both in any case
  bool ranging = false;  // implies duals
  bool scale_factors = false;
  bool tableau = false;  // implies duals
};

struct Options {
  bool presolve = true;
  SimplexOptions simplex;
  SearchOptions search;
  Requests requests;
  Basis start_basis;              // empty for none
  double zero_tolerance = 1e-11;  // a result this small beside the terms that make it is round-off
  std::uint64_t seed = 0;
  int threads = 1;                               // never changes the result
  Cluster* cluster = nullptr;                    // nor does this
  double time_limit = infinity;                  // seconds
  const std::atomic<bool>* interrupt = nullptr;  // the solve stops soon after this turns true

  // These stop a solve as the time limit does, but at the same point on every run. They are counted
  // as in Statistics, where a second of one core is about 1e9 of work.
  std::int64_t work_limit = no_count_limit;
  std::int64_t node_limit = no_count_limit;
  // Of all optima, return the one in which each column in turn is as near zero as those before it
  // allow, and positive on a tie.
  bool canonical = false;
  int solution_count = 1;  // return up to so many best solutions that differ in an integer column
  // A stopped search may take seconds to free its open nodes. If this is set, they are handed to it
  // instead, and are freed when and where it lets go of them.
  void (*dispose)(std::shared_ptr<void> nodes) = nullptr;

  // Solve in rational arithmetic, and fill Result::exact. This cannot go with `canonical`, with
  // more than one solution, or with a request for the tableau.
  bool exact = false;
  // If set, the solve is exact, and writes a proof of the optimum or of infeasibility. The model
  // may have no sets, semi-continuous columns, indicators or later objectives.
  CertificateSink* certificate = nullptr;

  // If set, this is asked whenever threads are about to start, and `threads` is cut to its answer.
  int (*usable_cores)() = nullptr;

  // The defaults of the 4.0 manual: no presolve, scaling or perturbation, and Dakin's depth-first
  // search on the lowest fractional column, floor first.
  static Options textbook();
};

}  // namespace lp_solve
