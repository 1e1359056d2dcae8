#include "lp/simplex/dual_pricing.h"

#include <utility>

namespace lp_solve {
namespace {

constexpr double smallest_dual_weight = 1e-4;  // round-off can drive an updated weight below zero
constexpr double tolerated_underestimate = 4;

}  // namespace

DualPricing::DualPricing(PricingRule rule)
    : rule_(rule == PricingRule::automatic ? PricingRule::steepest_edge : rule) {}

void DualPricing::adopt(const Vertex& vertex) {
  const RevisedTableau& tableau = vertex.tableau();
  remembered_.resize(vertex.lp().var_count(), 1);
  owners_.resize(tableau.size(), no_var);
  weights_.resize(tableau.size());
  if (products_.dimension() != tableau.size()) products_.reset(tableau.size());
  for (const Position position : tableau.positions()) {
    if (owners_[position] != tableau.basic(position) && owners_[position] != no_var) {
      remembered_[owners_[position]] = static_cast<float>(weights_[position]);
    }
  }
  scores_.resize(tableau.size());
  for (const Position position : tableau.positions()) {
    if (owners_[position] != tableau.basic(position)) {
      owners_[position] = tableau.basic(position);
      weights_[position] = remembered_[owners_[position]];
    }
  }
  rescore_all(vertex);
  work_ += tableau.size();
}

void DualPricing::release(int var_count) {
  remembered_.resize(var_count, 1);
  for (const Position position : owners_.indices()) {
    remembered_[owners_[position]] = static_cast<float>(weights_[position]);
  }
  owners_.clear();
  weights_.clear();
}

double DualPricing::weight_of(Var basic, Position position) const {
  if (position < owners_.size() && owners_[position] == basic) return weights_[position];
  return basic < remembered_.size() ? remembered_[basic] : 1;
}

void DualPricing::remove_rows(const StandardForm& lp, const RowVector<bool>& removed) {
  release(lp.var_count());
  int kept = 0;
  for (const Row row : lp.rows()) {
    if (!removed[row]) remembered_[lp.logical(Row{kept++})] = remembered_[lp.logical(row)];
  }
  remembered_.resize(lp.structural_count + kept);
}

std::optional<Position> DualPricing::choose() {
  return rule_ == PricingRule::first_index ? scores_.first_above_zero() : scores_.best();
}

bool DualPricing::correct_weight(Position position, const SparseVector<Row>& inverse_row,
                                 const Vertex& vertex) {
  if (rule_ != PricingRule::steepest_edge) return true;
  const double believed = weights_[position];
  weights_[position] = std::max(inverse_row.squared_norm(), smallest_dual_weight);
  work_ += inverse_row.count();
  if (weights_[position] <= tolerated_underestimate * believed) return true;
  scores_.set(position, score(position, vertex));
  return false;
}

void DualPricing::compute_column(Var entering, SparseVector<Row>& inverse_row,
                                 SparseVector<Position>& column, RevisedTableau& tableau) {
  if (rule_ != PricingRule::steepest_edge) return tableau.compute_column(entering, column);
  products_ = tableau.compute_column_and(entering, column,
                                         std::exchange(inverse_row, products_.recycle<Row>()));
}

void DualPricing::update_weights(Position position, Var entering,
                                 const SparseVector<Position>& column) {
  const double inverse_pivot = 1 / column[position];
  const double new_weight = weights_[position] * inverse_pivot * inverse_pivot;
  remembered_[owners_[position]] = static_cast<float>(weights_[position]);
  owners_[position] = entering;

  if (rule_ == PricingRule::steepest_edge) {
    for (const Position other : column.pattern()) {
      const double entry = column[other];
      const double change = entry * (entry * new_weight - 2 * inverse_pivot * products_[other]);
      weights_[other] = std::max(weights_[other] + change, smallest_dual_weight);
    }
    weights_[position] = std::max(new_weight, smallest_dual_weight);
  } else if (rule_ == PricingRule::devex) {
    constexpr double outgrown = 1e12;  // an estimate this large says nothing any more
    for (const Position other : column.pattern()) {
      weights_[other] = std::max(weights_[other], column[other] * column[other] * new_weight);
    }
    weights_[position] = std::max(new_weight, 1.0);
    if (new_weight > outgrown) weights_.assign(weights_.size(), 1);
  }
  work_ += 2 * column.count();
}

double DualPricing::score(Position position, const Vertex& vertex) const {
  const double excess = vertex.basic(position).excess();
  return excess * excess / weights_[position];
}

void DualPricing::rescore_all(const Vertex& vertex) {
  scores_.set_all(weights_.size(), [&](Position position) { return score(position, vertex); });
  work_ += weights_.size();
}

void DualPricing::rescore(const SparseVector<Position>& changed, const Vertex& vertex) {
  if (changed.count() > weights_.size() / 2) return rescore_all(vertex);
  for (const Position position : changed.pattern()) scores_.set(position, score(position, vertex));
  work_ += 2 * changed.count();
}

void DualPricing::checkpoint() {
  saved_weights_ = weights_;
  saved_owners_ = owners_;
}

void DualPricing::rollback() {
  weights_ = saved_weights_;
  owners_ = saved_owners_;
}

}  // namespace lp_solve
