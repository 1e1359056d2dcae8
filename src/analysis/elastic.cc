#include "analysis/elastic.h"

#include <utility>

#include "analysis/extension.h"
#include "util/enclosure.h"

namespace lp_solve {

ElasticModel::ElasticModel(const Model& model, const std::vector<Row>& kept_rows) {
  static_cast<Problem&>(elastic_) = with_objective(static_cast<const Problem&>(model), {});
  elastic_.indicators = model.indicators;
  elastic_.later_objectives = model.later_objectives;
  elastic_.later_objectives.insert(elastic_.later_objectives.begin(),
                                   {model.sense, objective_terms(model), model.cost_offset});

  RowVector<bool> is_kept(model.row_count());
  for (const Row row : kept_rows) is_kept[row] = true;
  for (const Row row : model.rows()) {
    if (is_kept[row]) continue;
    double& lower = elastic_.row_lower[row];
    double& upper = elastic_.row_upper[row];
    Stretch stretch{row};
    if (lower > upper) {
      // Every activity between crossed limits violates them by the same total.
      stretch.crossing = (Enclosure(lower) - Enclosure(upper)).nearest();
      elastic_.cost_offset += stretch.crossing;
      std::swap(lower, upper);
    }
    if (upper < infinity) stretch.above = elastic_.add_column(1, 0, infinity, {{row, -1}});
    if (lower > -infinity) stretch.below = elastic_.add_column(1, 0, infinity, {{row, 1}});
    stretches_.push_back(stretch);
  }
}

std::vector<Violation> ElasticModel::violations(const ColVector<double>& values) const {
  const auto value_of = [&](Col col) { return col == no_col ? 0 : values[col]; };
  std::vector<Violation> found;
  for (const auto& [row, above, below, crossing] : stretches_) {
    const double excess = value_of(above) - value_of(below);
    if (excess == 0 && crossing == 0) continue;
    found.push_back({{Requirement::Kind::row, row}, excess + (excess < 0 ? -crossing : crossing)});
  }
  return found;
}

}  // namespace lp_solve
