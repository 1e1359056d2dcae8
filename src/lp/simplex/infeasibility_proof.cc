#include "lp/simplex/infeasibility_proof.h"

namespace lp_solve {
namespace {

// Beside the largest multiplier, a coefficient this small is what cancellation leaves of a zero.
constexpr double cancellation_noise = 1e-11;
constexpr double summation_noise = 1e-14;

}  // namespace

Verdict judge_infeasibility(Vertex& vertex, const SparseVector<Row>& multipliers, double sign,
                            TableauRow& row) {
  const StandardForm& lp = vertex.lp();
  vertex.tableau().rows().multiply(multipliers, PartitionedRows::Part::whole, row);
  double largest_multiplier = 0;
  for (const Row index : multipliers.pattern()) {
    largest_multiplier = std::max(largest_multiplier, std::abs(multipliers[index]));
  }

  double highest = 0;
  double magnitude = 0;
  double absorbable = 0;
  for (const auto [var, entry] : row) {
    const double bound = sign * entry > 0 ? lp.upper[var] : lp.lower[var];
    if (std::isinf(bound)) {
      if (std::abs(entry) > cancellation_noise * largest_multiplier) return Verdict::unproven;
      continue;
    }
    highest += sign * entry * bound;
    magnitude += std::abs(entry * bound);
    absorbable = std::max(absorbable, std::abs(entry) * vertex.primal_tolerance(var));
  }
  if (-highest > absorbable + summation_noise * magnitude) return Verdict::proven;
  return highest < 0 ? Verdict::marginal : Verdict::unproven;
}

}  // namespace lp_solve
