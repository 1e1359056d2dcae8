// Sparse LU factors of a basis, with Forrest-Tomlin updates (Forrest and Tomlin 1972).
//
// Every pivot has a slot, and both factors are triangular in slot order. An update retires the slot
// of the leaving column and opens a new one at the end, with a new row of L's inverse (the eta) and
// a new column of U (the spike). A retired slot keeps its entries but has an inverse pivot of zero.
// So an update only appends, and can be undone.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "linalg/lu/elimination.h"
#include "linalg/lu/slot_set.h"
#include "linalg/lu/update_index.h"
#include "linalg/position.h"

namespace lp_solve {

inline bool matters(double value) { return std::abs(value) > negligible_entry; }

// One orientation of a factor, without its diagonal.
struct Triangle : FactorMatrix {
  SlotSet busy;  // the slots whose lines are not empty
};

// What a solve holds half way, between its two factors. An update is made of two of these.
struct HalfSolved {
  std::vector<int> slots;
  std::vector<double> values;
  int count = 0;

  SparseLine<int> entries() const { return {slots.data(), values.data(), count}; }
};

// What a solve has cost, and how much of that it owes to the updates.
struct SolveWork {
  std::int64_t total = 0;
  std::int64_t on_updates = 0;
};

struct LuFactors {
  struct Retired {
    int slot;
    double inverse_pivot;
  };

  int size = 0;
  Triangle lower_cols;
  Triangle lower_rows;
  Triangle upper_cols;
  Triangle upper_rows;
  FactorMatrix etas;                // by update
  FactorMatrix spikes;              // by update
  bool has_update_indices = false;  // only a large and sparse factor gains from them
  UpdateIndex eta_index;
  UpdateIndex spike_index;
  std::vector<Retired> retired;
  std::vector<double> inverse_pivot;
  std::vector<int> slot_of_row;
  std::vector<int> slot_of_position;
  std::vector<Row> row_of_slot;
  std::vector<Position> position_of_slot;

  int update_count() const { return static_cast<int>(retired.size()); }
  int slot_count() const { return size + update_count(); }
  int capacity() const { return static_cast<int>(inverse_pivot.size()); }
  int nonzero_count() const {
    return size + lower_cols.nonzero_count() + upper_cols.nonzero_count();
  }

  // Takes over a complete elimination, and leaves its memory for the next one.
  void arrange(Elimination& elimination, bool is_hypersparse);
  // `eta` is from the position's unit vector, and `spike` from the column whose solve had `pivot`
  // there.
  void update(Position position, double pivot, const HalfSolved& eta, const HalfSolved& spike);
  void undo_update();
};

}  // namespace lp_solve
