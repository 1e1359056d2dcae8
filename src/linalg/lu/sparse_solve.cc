#include "linalg/lu/sparse_solve.h"

#include <algorithm>
#include <utility>

#include "linalg/lu/gather_sum.h"
#include "linalg/lu/result_writer.h"

namespace lp_solve {
namespace {

class SparseSolve {
 public:
  SparseSolve(const LuFactors& lu, double* values, SlotSet& touched)
      : lu_(lu), values_(values), inverse_pivot_(lu.inverse_pivot.data()), touched_(touched) {}

  SolveWork ftran(SparseVector<AnyIndex>& vector, HalfSolved* half_solved) {
    start_ftran(vector, half_solved);
    eliminate_spikes();
    touched_.walk_down_within(lu_.upper_cols.busy,
                              [&](int slot) { eliminate(divided(slot), lu_.upper_cols, slot); });
    unload(vector, lu_.position_of_slot, [&](int slot) { return divided(slot); });
    return work_;
  }

  SolveWork btran(SparseVector<AnyIndex>& vector, HalfSolved* half_solved) {
    start_btran(vector, half_solved);
    eliminate_etas();
    touched_.walk_down_within(lu_.lower_rows.busy,
                              [&](int slot) { eliminate(values_[slot], lu_.lower_rows, slot); });
    unload(vector, lu_.row_of_slot, [&](int slot) { return values_[slot]; });
    return work_;
  }

  void start_ftran(SparseVector<AnyIndex>& vector, HalfSolved* half_solved) {
    load(vector, lu_.slot_of_row);
    touched_.walk_up_within(lu_.lower_cols.busy,
                            [&](int slot) { eliminate(values_[slot], lu_.lower_cols, slot); });
    apply_etas();
    if (half_solved != nullptr) keep(*half_solved);
  }

  void start_btran(SparseVector<AnyIndex>& vector, HalfSolved* half_solved) {
    const int first_slot = load(vector, lu_.slot_of_position);
    touched_.walk_up_within(lu_.upper_rows.busy,
                            [&](int slot) { eliminate(divided(slot), lu_.upper_rows, slot); });
    touched_.for_each([&](int slot) {
      if (slot < lu_.size) values_[slot] = divided(slot);
    });
    substitute_in_spikes(first_slot);
    if (half_solved != nullptr) keep(*half_solved);
  }

  // Ends a solve half way, and leaves the vector empty.
  SolveWork abandon(SparseVector<AnyIndex>& vector) {
    touched_.for_each([&](int slot) {
      values_[slot] = 0;
      work_.total += 2;
    });
    touched_.clear();
    vector.set_count(0);
    work_.total += 30 + lu_.size / slots_scanned_per_work;
    return work_;
  }

 private:
  static constexpr int work_per_line = 8;  // mostly the mispredicted end of its loop
  static constexpr int work_per_link = 5;
  static constexpr int slots_scanned_per_work = 16;

  double divided(int slot) const { return values_[slot] * inverse_pivot_[slot]; }

  void store(int slot, double value) {
    values_[slot] = value;
    touched_.insert(slot);
  }

  void eliminate(double multiple, const FactorMatrix& lines, int line) {
    if (!matters(multiple)) return;
    for (const auto [slot, value] : lines[line]) store(slot, values_[slot] - multiple * value);
    work_.total += work_per_line + lines[line].size();
  }

  // Returns the first slot that it fills.
  int load(SparseVector<AnyIndex>& vector, const std::vector<int>& slot_of) {
    int first = lu_.slot_count();
    double* input = vector.raw_values();
    for (const AnyIndex index : vector.pattern()) {
      first = std::min(first, slot_of[index]);
      store(slot_of[index], std::exchange(input[index], 0.0));
    }
    work_.total += vector.count();
    return first;
  }

  // Says whether the index leads to far fewer entries than there are in all the updates.
  bool is_cheaper(const UpdateIndex& index, const FactorMatrix& updates) const {
    if (!lu_.has_update_indices) return false;
    std::int64_t links = 0;
    touched_.walk_up_within(index.busy(), [&](int slot) { links += 1 + index.length(slot); });
    return work_per_link * links < work_of_gathers(updates.nonzero_count());
  }

  void scatter_to_updates(double multiple, const UpdateIndex& index, int slot) {
    if (!matters(multiple)) return;
    index.for_entries_of(
        slot, [&](int owner, double value) { store(owner, values_[owner] + multiple * value); });
    charge_to_updates(work_per_link * (1 + index.length(slot)));
  }

  void apply_etas() {
    if (is_cheaper(lu_.eta_index, lu_.etas)) {
      return touched_.walk_up_within(lu_.eta_index.busy(), [&](int slot) {
        scatter_to_updates(values_[slot], lu_.eta_index, slot);
      });
    }
    for (const int update : lu_.etas.lines()) {
      const double value = gather_sum(lu_.etas[update], values_);
      if (matters(value)) store(lu_.size + update, value);
    }
    charge_to_updates(work_of_gathers(lu_.etas.nonzero_count()));
  }

  void substitute_in_spikes(int first_slot) {
    if (is_cheaper(lu_.spike_index, lu_.spikes)) {
      return touched_.walk_up_within(lu_.spike_index.busy(), [&](int slot) {
        if (slot >= lu_.size) values_[slot] = divided(slot);
        scatter_to_updates(-values_[slot], lu_.spike_index, slot);
      });
    }
    int entries = 0;
    for (int slot = std::max(lu_.size, first_slot); slot < lu_.slot_count(); ++slot) {
      if (inverse_pivot_[slot] == 0) continue;
      const SparseLine<int> spike = lu_.spikes[slot - lu_.size];
      const double value =
          (std::exchange(values_[slot], 0.0) - gather_sum(spike, values_)) * inverse_pivot_[slot];
      if (matters(value)) store(slot, value);
      entries += spike.size();
    }
    charge_to_updates(work_of_gathers(entries));
  }

  int work_of_gathers(int entries) const { return entries * 2 / 3 + 3 * lu_.update_count(); }

  void charge_to_updates(int work) {
    work_.total += work;
    work_.on_updates += work;
  }

  void eliminate_spikes() {
    const std::int64_t before = work_.total;
    touched_.walk_down_between(lu_.slot_count() - 1, lu_.size, [&](int slot) {
      eliminate(divided(slot), lu_.spikes, slot - lu_.size);
    });
    work_.on_updates += work_.total - before;
  }

  void eliminate_etas() {
    const std::int64_t before = work_.total;
    touched_.walk_down_between(lu_.slot_count() - 1, lu_.size, [&](int slot) {
      eliminate(-std::exchange(values_[slot], 0.0), lu_.etas, slot - lu_.size);
      touched_.erase(slot);
    });
    work_.on_updates += work_.total - before;
  }

  void keep(HalfSolved& half_solved) {
    int* slots = half_solved.slots.data();
    double* values = half_solved.values.data();
    int count = 0;
    touched_.for_each([&](int slot) {
      slots[count] = slot;
      values[count] = values_[slot];
      count +=
          static_cast<int>(matters(values_[slot])) & static_cast<int>(inverse_pivot_[slot] != 0);
    });
    half_solved.count = count;
  }

  // Of the slots that share an index, all are retired but the last, which is written last.
  template <class Index, class Value>
  void unload(SparseVector<AnyIndex>& vector, const std::vector<Index>& index_of, Value value_at) {
    ResultWriter result(vector);
    touched_.for_each([&](int slot) {
      result.write(static_cast<AnyIndex>(index_of[slot]), value_at(slot));
      values_[slot] = 0;
    });
    touched_.clear();
    work_.total += 50 + 4 * result.finish() + lu_.size / slots_scanned_per_work;
  }

  const LuFactors& lu_;
  double* const values_;
  const double* const inverse_pivot_;
  SlotSet& touched_;
  SolveWork work_;
};

}  // namespace

void SparseSolver::make_room(int slots) {
  values_.resize(slots);
  touched_.reset(slots);
}

SolveWork SparseSolver::ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                              HalfSolved* half_solved) {
  return SparseSolve(lu, values_.data(), touched_).ftran(vector, half_solved);
}

SolveWork SparseSolver::btran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                              HalfSolved* half_solved) {
  return SparseSolve(lu, values_.data(), touched_).btran(vector, half_solved);
}

SolveWork SparseSolver::half_ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                                   HalfSolved& half_solved) {
  SparseSolve solve(lu, values_.data(), touched_);
  solve.start_ftran(vector, &half_solved);
  return solve.abandon(vector);
}

SolveWork SparseSolver::half_btran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                                   HalfSolved& half_solved) {
  SparseSolve solve(lu, values_.data(), touched_);
  solve.start_btran(vector, &half_solved);
  return solve.abandon(vector);
}

}  // namespace lp_solve
