// Chooses the position that leaves the basis: the one with the largest squared infeasibility over
// its weight. For steepest edge the weight tracks the squared length of the position's row of the
// basis inverse (Forrest and Goldfarb 1992); Devex only estimates it (Harris 1973).
#pragma once

#include <cstdint>
#include <optional>

#include "lp/simplex/leaderboard.h"
#include "lp/simplex/vertex.h"

namespace lp_solve {

class DualPricing {
 public:
  explicit DualPricing(PricingRule rule);

  // Catches up with whatever has happened to the vertex. A variable that has been basic before gets
  // its old weight back, and any other gets 1 until correct_weight() learns better.
  void adopt(const Vertex& vertex);
  // Lets go of the positions, so that remember() can set the weights of the next basis.
  void release(int var_count);
  void remember(Var var, float weight) { remembered_[var] = weight; }
  double weight_of(Var basic, Position position) const;
  // Call before the rows leave the LP.
  void remove_rows(const StandardForm& lp, const RowVector<bool>& removed);

  std::optional<Position> choose();
  // Learns the true weight. False if the position was chosen only because its weight was too low.
  bool correct_weight(Position position, const SparseVector<Row>& inverse_row,
                      const Vertex& vertex);
  void postpone(Position position) { scores_.set(position, 0); }

  // Computes the entering column, and beside it what the weights' update needs. Uses up
  // `inverse_row`.
  void compute_column(Var entering, SparseVector<Row>& inverse_row, SparseVector<Position>& column,
                      RevisedTableau& tableau);
  // Call before the exchange, and rescore() the column's positions after it.
  void update_weights(Position position, Var entering, const SparseVector<Position>& column);
  void rescore(const SparseVector<Position>& changed, const Vertex& vertex);

  void checkpoint();
  void rollback();

  std::int64_t work() const { return work_ + scores_.work(); }

 private:
  double score(Position position, const Vertex& vertex) const;
  void rescore_all(const Vertex& vertex);

  PricingRule rule_;
  PositionVector<double> weights_;
  PositionVector<Var> owners_;  // the variable that each weight belongs to
  VarVector<float> remembered_;
  Leaderboard<Position> scores_;
  SparseVector<Position> products_;  // of the pivot's inverse row with each of the others

  PositionVector<double> saved_weights_;
  PositionVector<Var> saved_owners_;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
