#include "lp/simplex/primal_pricing.h"

#include <utility>

namespace lp_solve {
namespace {

constexpr double smallest_primal_weight = 1e-4;
constexpr double tolerated_overestimate = 9;  // beyond it, Devex starts a new reference set

}  // namespace

PrimalPricing::PrimalPricing(PricingRule rule)
    : rule_(rule == PricingRule::automatic ? PricingRule::steepest_edge : rule) {}

void PrimalPricing::reset_reference(const Vertex& vertex) {
  const StandardForm& lp = vertex.lp();
  weights_.assign(lp.var_count(), 1);
  overlaps_.resize(lp.var_count());
  in_reference_.resize(lp.var_count());
  for (const Var var : lp.vars()) in_reference_[var] = !vertex.tableau().is_basic(var);
  projection_.reset(lp.row_count());
  rescore_all(vertex);
}

std::optional<Var> PrimalPricing::choose() {
  return rule_ == PricingRule::first_index ? scores_.first_above_zero() : scores_.best();
}

// Keeps the part of the column that lies in the reference set, and returns the edge's true weight.
double PrimalPricing::project_edge(Var entering, const SparseVector<Position>& column,
                                   const Vertex& vertex) {
  projection_.copy_from(column);
  double* values = projection_.raw_values();
  for (const Position position : column.pattern()) {
    values[position] *= in_reference_[vertex.tableau().basic(position)];
  }
  projection_.drop_below(0);
  work_ += 4 * column.count();
  return std::max(in_reference_[entering] + projection_.squared_norm(), smallest_primal_weight);
}

void PrimalPricing::update_weights(Var entering, Position position,
                                   const SparseVector<Position>& column, const TableauRow& row,
                                   Vertex& vertex) {
  if (rule_ != PricingRule::steepest_edge && rule_ != PricingRule::devex) return;
  const double weight = project_edge(entering, column, vertex);
  const double inverse_pivot = 1 / column[position];
  const Var leaving = vertex.tableau().basic(position);

  if (rule_ == PricingRule::steepest_edge) {
    update_steepest_edges(entering, weight, inverse_pivot, row, vertex);
  } else if (weights_[entering] > tolerated_overestimate * std::max(weight, 1.0)) {
    reset_reference(vertex);
    in_reference_[entering] = false;
    in_reference_[leaving] = true;
    return;
  } else {
    const double factor = weight * inverse_pivot * inverse_pivot;
    for (const auto [var, entry] : row)
      weights_[var] = std::max(weights_[var], entry * entry * factor);
    work_ += row.size();
  }
  const double least = rule_ == PricingRule::devex ? 1 : smallest_primal_weight;
  weights_[leaving] = std::max(weight * inverse_pivot * inverse_pivot, least);
}

void PrimalPricing::update_steepest_edges(Var entering, double weight, double inverse_pivot,
                                          const TableauRow& row, Vertex& vertex) {
  SparseVector<Row> multipliers =
      vertex.tableau().btran(std::move(projection_), SolvePurpose::edge_weights);
  const StandardForm& lp = vertex.lp();
  const std::int64_t work_per_column = 6 + lp.matrix->nonzero_count() / lp.var_count();
  if (const SlicedMatrix* columns =
          vertex.tableau().rows().columns_if_cheaper(row.size() * work_per_column)) {
    columns->multiply(multipliers.raw_values(), overlaps_.data());
  } else {
    for (const auto [var, entry] : row) overlaps_[var] = lp.column(var).dot(multipliers);
  }
  projection_ = multipliers.recycle<Position>();
  const double entering_share = in_reference_[entering];
  for (const auto [var, entry] : row) {
    const double ratio = entry * inverse_pivot;
    const double updated = weights_[var] + ratio * (ratio * weight - 2 * overlaps_[var]);
    const double least = in_reference_[var] + entering_share * ratio * ratio;
    weights_[var] = std::max(updated, least + smallest_primal_weight);
  }
  work_ += 2 * row.size();
}

void PrimalPricing::rescore(Var var, const Vertex& vertex) {
  const double reduced_cost = vertex.reduced_cost(var);
  const double score = reduced_cost * reduced_cost / weights_[var];
  scores_.set(var, score * static_cast<int>(vertex.is_attractive(var)));
}

void PrimalPricing::rescore(const TableauRow& changed, const Vertex& vertex) {
  for (const auto [var, entry] : changed) rescore(var, vertex);
  work_ += 3 * changed.size();
}

void PrimalPricing::rescore_all(const Vertex& vertex) {
  scores_.resize(weights_.size());
  for (const Var var : weights_.indices()) rescore(var, vertex);
  work_ += 3 * weights_.size();
}

}  // namespace lp_solve
