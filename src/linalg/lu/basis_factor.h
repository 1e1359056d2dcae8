// Solves with a basis matrix B: factorizes it, keeps the factors up to date as columns are
// exchanged, and picks the sparse or the dense way for each solve from how dense its like have
// lately been.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "linalg/lu/dense_solve.h"
#include "linalg/lu/elimination.h"
#include "linalg/lu/lu_factors.h"
#include "linalg/lu/markowitz.h"
#include "linalg/lu/singletons.h"
#include "linalg/lu/sparse_solve.h"
#include "linalg/sparse_vector.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Solves of one purpose have much the same density from one pivot to the next.
enum class SolvePurpose {
  pivot,  // also keeps the half-way result that the next update needs
  edge_weights,
  solution,
  other,
};

class BasisFactor {
 public:
  // Putting a unit column for the row at the position cures one rank deficiency.
  struct Deficiency {
    Position position;
    Row row;
  };

  // Takes the column at each position. If the result is not empty, nothing can be solved.
  // A stop cuts a long factorization short, and the columns still without a pivot count as
  // dependent.
  std::vector<Deficiency> factorize(std::span<const SparseLine<Row>> columns,
                                    const StopCondition& stop = {});

  // Makes later factorizations safer and denser.
  void raise_pivot_threshold();
  // Lets later factorizations take pivots that are barely above the round-off.
  void admit_tiny_pivots() { elimination_.singular_pivot = 10 * negligible_entry; }

  // These solve B x = b and B' y = c. The result takes over the memory of the right-hand side.
  SparseVector<Position> ftran(SparseVector<Row>&& rhs, SolvePurpose purpose = SolvePurpose::other);
  SparseVector<Row> btran(SparseVector<Position>&& rhs, SolvePurpose purpose = SolvePurpose::other);
  // An ftran for the pivot and one for the edge weights.
  std::pair<SparseVector<Position>, SparseVector<Position>> ftran_both(
      SparseVector<Row>&& entering, SparseVector<Row>&& for_weights);

  // In place of an ftran or a btran for a pivot, these do only the half that the update needs. The
  // other solve must have been done. They leave the vector empty, and return the pivot.
  double half_ftran(SparseVector<Row>& entering);
  double half_btran(SparseVector<Position>& unit);

  // The last solves for a pivot must have been the ftran of the entering column, whose result had
  // `pivot` at the position, and the btran of the position's unit vector.
  void update(Position position, double pivot);
  void undo_update() { lu_.undo_update(); }

  int update_count() const { return lu_.update_count(); }
  bool is_full() const { return lu_.slot_count() == lu_.capacity(); }
  int nonzero_count() const { return lu_.nonzero_count(); }

  std::int64_t work() const { return work_; }
  // What the last factorization cost, and what its updates have since added to the solves.
  std::int64_t factorization_work() const { return factorization_work_; }
  std::int64_t update_work() const { return update_work_; }

 private:
  std::vector<Deficiency> deficiencies(int size) const;
  double pivot_of_halves() const;
  void charge(SolveWork work);

  LuFactors lu_;
  HalfSolved next_spike_;
  HalfSolved next_eta_;

  SparseSolver sparse_;
  DenseSolver dense_;
  std::array<double, 4> ftran_density_{};  // running means, by purpose
  std::array<double, 4> btran_density_{};

  Elimination elimination_;
  SingletonPeeler peeler_;
  MarkowitzKernel kernel_;
  double pivot_threshold_ = 0.1;  // lower gives sparser factors, higher gives safer ones

  std::int64_t work_ = 0;
  std::int64_t factorization_work_ = 0;
  std::int64_t update_work_ = 0;
};

}  // namespace lp_solve
