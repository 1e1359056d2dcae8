// A basis B, and any row or column of the tableau (B's inverse times the matrix) on demand. The
// basis has as many positions as the LP has rows, and a variable keeps its position for as long as
// it is basic.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "linalg/lu/basis_factor.h"
#include "lp/simplex/partitioned_rows.h"
#include "lp/standard_form.h"
#include "lp_solve/options.h"

namespace lp_solve {

class RevisedTableau {
 public:
  explicit RevisedTableau(const SimplexOptions& options);

  // Starts again from the logical basis.
  void load(const StandardForm& lp);
  // Surplus variables are left out, and logicals make up a shortfall. False if nothing has changed.
  bool set_basis(const VarVector<bool>& wanted);

  IndexRange<Position> positions() const { return basic_.indices(); }
  int size() const { return basic_.size(); }
  Var basic(Position position) const { return basic_[position]; }
  Position position(Var var) const { return position_[var]; }  // no_position if nonbasic
  bool is_basic(Var var) const { return position_[var] != no_position; }

  // Replaces dependent columns by logicals, and returns their variables.
  std::vector<Var> factorize(const StopCondition& stop = {});
  bool is_factorized() const { return factorized_; }
  bool is_fresh() const { return factorized_ && factor_.update_count() == 0; }
  // Whether the updates have cost as much as factorizing again and recomputing the solution would.
  bool needs_refactorization() const;
  double smallest_safe_pivot() const;
  // For a result that could not be trusted. If the updates are too few to blame, it asks for safer
  // factorizations and returns true.
  bool note_trouble();
  FactorizationEvent describe_factorization() const;
  int factorization_count() const { return factorization_count_; }
  // Returns how many factorizations have found the basis singular.
  int repair_count() const { return repair_count_; }

  // The result takes over the memory of the right-hand side.
  SparseVector<Position> ftran(SparseVector<Row>&& rhs, SolvePurpose purpose = SolvePurpose::other);
  SparseVector<Row> btran(SparseVector<Position>&& rhs, SolvePurpose purpose = SolvePurpose::other);
  void compute_column(Var var, SparseVector<Position>& column);
  // Does the same, and returns the ftran of a second vector.
  SparseVector<Position> compute_column_and(Var var, SparseVector<Position>& column,
                                            SparseVector<Row>&& for_weights);
  void compute_inverse_row(Position position, SparseVector<Row>& multipliers);
  // After one of these, an exchange needs only half of the other. These do that half with the
  // vector's memory, which they leave empty, and return the pivot.
  double prepare_column(Var var, SparseVector<Position>& column);
  double prepare_inverse_row(Position position, SparseVector<Row>& multipliers);
  PartitionedRows& rows() { return rows_; }

  // Needs the entering column and the position's inverse row to be the last ones computed.
  void exchange(Position position, Var entering, double pivot);

  // rollback() undoes the exchanges since checkpoint(). False if it cannot, and the caller must set
  // the basis itself.
  void checkpoint();
  bool rollback();
  void release_checkpoint() { has_checkpoint_ = false; }

  std::int64_t work() const { return factor_.work() + rows_.work(); }

 private:
  struct Exchange {
    Position position;
    Var leaving;
  };

  void replace(Position position, Var entering);
  SparseVector<Row> column_in_memory_of(Var var, SparseVector<Position>& spent) const;

  std::shared_ptr<const VarMatrix> matrix_;
  int structural_count_ = 0;
  PositionVector<Var> basic_;
  VarVector<Position> position_;
  PartitionedRows rows_;

  BasisFactor factor_;
  std::vector<SparseLine<Row>> basic_columns_;
  bool factorized_ = false;
  int factorization_count_ = 0;
  int repair_count_ = 0;
  int max_updates_;
  double min_pivot_;

  bool refine_ftran_;
  bool refine_btran_;
  SparseVector<Row> residual_;

  bool has_checkpoint_ = false;
  bool can_undo_ = false;
  std::vector<Exchange> checkpoint_exchanges_;
};

// When no safe pivot is left, a fresh factor may take one as small as this.
constexpr double last_resort_pivot = 1e-12;

// The pivot is computed twice, from its row and from its column. A gap shows that the factor is
// bad. A fresh factor is as good as one can be, so it is allowed a wider gap.
bool pivots_agree(double from_row, double from_column, bool fresh_factor);

}  // namespace lp_solve
