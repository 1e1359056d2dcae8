// Solves with a basis matrix B, which is held as sparse LU factors with Forrest-Tomlin updates
// (Forrest and Tomlin 1972).
//
// Every pivot has a slot, and both factors are triangular in slot order. An update retires the slot
// of the leaving column and opens a new one at the end, with a new row of L's inverse (the eta) and
// a new column of U (the spike). A retired slot keeps its entries but has an inverse pivot of zero.
// So an update only appends, and can be undone.
//
// A solve visits the slots in order. While results are sparse it keeps a bit for each slot that it
// has touched, which finds the next nonzero without the depth-first search of Gilbert and Peierls
// (1988). The arithmetic is the same either way.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "factor/elimination.h"
#include "factor/markowitz.h"
#include "factor/singletons.h"
#include "factor/slot_set.h"
#include "model/sparse_vector.h"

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
    Row position;
    Row row;
  };

  // Takes the column at each position. If the result is not empty, nothing can be solved.
  std::vector<Deficiency> factorize(std::span<const SparseLine<Row>> columns);

  // Makes later factorizations safer and denser. False if they are as safe as they get.
  bool raise_pivot_threshold();

  // B x = b, from rows to positions, and B' y = c, from positions to rows. Both work in place.
  void ftran(SparseVector<Row>& vector, SolvePurpose purpose = SolvePurpose::other);
  void btran(SparseVector<Row>& vector, SolvePurpose purpose = SolvePurpose::other);

  // The last solves for a pivot must have been the ftran of the entering column, whose result had
  // `pivot` at the position, and the btran of the position's unit vector.
  void update(Row position, double pivot);
  void undo_update();

  int update_count() const { return static_cast<int>(retired_.size()); }
  bool is_full() const { return slot_count() == static_cast<int>(values_.size()); }
  int nonzero_count() const { return size_ + lower_.nonzero_count() + upper_.nonzero_count(); }

  std::int64_t work() const { return work_; }
  std::int64_t factorization_work() const { return factorization_work_; }  // of the last one
  std::int64_t update_work() const {
    return update_work_;
  }  // what its updates have added to solves

 private:
  // One orientation of a factor, with the slots whose lines a solve must apply.
  struct Triangle : FactorMatrix {
    SlotSet busy;
  };
  struct Retired {
    int slot;
    double inverse_pivot;
  };
  template <bool Tracked>
  class Solve;

  int slot_count() const { return size_ + update_count(); }
  std::vector<Deficiency> deficiencies() const;
  void arrange_slots();

  int size_ = 0;
  Triangle lower_;  // by column
  Triangle lower_rows_;
  Triangle upper_;  // by column
  Triangle upper_rows_;
  FactorMatrix etas_;    // by update
  FactorMatrix spikes_;  // by update
  std::vector<Retired> retired_;
  std::vector<double> inverse_pivot_;
  std::vector<int> slot_of_row_;
  std::vector<int> slot_of_position_;
  std::vector<Row> row_of_slot_;
  std::vector<Row> position_of_slot_;

  // Between solves these are all zero and empty.
  std::vector<double> values_;
  SlotSet touched_;

  // A half-way result, with room for every slot.
  struct Partial {
    std::vector<int> slots;
    std::vector<double> values;
    int count = 0;
    SparseLine<int> entries() const { return {slots.data(), values.data(), count}; }
  };
  Partial next_spike_;
  Partial next_eta_;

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
