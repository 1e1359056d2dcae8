// Chooses the variable that enters the basis: the one with the largest squared reduced cost over
// its weight. The weight is the squared length of its edge, counting only the variables of a
// reference set, which at the start are the nonbasic ones. Steepest edge keeps these lengths exact
// (Forrest and Goldfarb 1992); Devex only estimates them (Harris 1973).
#pragma once

#include <cstdint>
#include <optional>

#include "lp/simplex/leaderboard.h"
#include "lp/simplex/vertex.h"

namespace lp_solve {

class PrimalPricing {
 public:
  explicit PrimalPricing(PricingRule rule);

  void reset_reference(const Vertex& vertex);
  std::optional<Var> choose();
  void postpone(Var var) { scores_.set(var, 0); }

  // Call before the exchange.
  void update_weights(Var entering, Position position, const SparseVector<Position>& column,
                      const TableauRow& row, Vertex& vertex);

  void rescore(Var var, const Vertex& vertex);
  void rescore(const TableauRow& changed, const Vertex& vertex);
  void rescore_all(const Vertex& vertex);

  double weight(Var var) const { return weights_[var]; }
  std::int64_t work() const { return work_ + scores_.work(); }

 private:
  double project_edge(Var entering, const SparseVector<Position>& column, const Vertex& vertex);
  void update_steepest_edges(Var entering, double weight, double inverse_pivot,
                             const TableauRow& row, Vertex& vertex);

  PricingRule rule_;
  VarVector<double> weights_;
  VarVector<bool> in_reference_;
  Leaderboard<Var> scores_;
  SparseVector<Position> projection_;
  VarVector<double> overlaps_;  // of the entering variable's edge with the others
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
