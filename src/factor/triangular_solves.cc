// BasisFactor's ftran and btran.

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "factor/basis_factor.h"

namespace lp_solve {
namespace {

constexpr double sparse_result_limit =
    0.2;  // above this density, tracking costs more than it saves
constexpr double density_memory = 0.9;

void note_density(double& mean, const SparseVector<Row>& result) {
  mean = density_memory * mean + (1 - density_memory) * result.density();
}

// Two sums, so that each addition need not wait for the one before it.
double gather_sum(SparseLine<int> line, const double* dense) {
  const int* slots = line.indices();
  const double* values = line.values();
  double even = 0;
  double odd = 0;
  int k = 0;
  for (; k + 1 < line.size(); k += 2) {
    even += values[k] * dense[slots[k]];
    odd += values[k + 1] * dense[slots[k + 1]];
  }
  if (k < line.size()) even += values[k] * dense[slots[k]];
  return even + odd;
}

}  // namespace

// One solve. If it is `Tracked`, every slot that may be nonzero is in the touched set.
template <bool Tracked>
class BasisFactor::Solve {
 public:
  explicit Solve(BasisFactor& factor)
      : factor_(factor),
        values_(factor.values_.data()),
        inverse_pivot_(factor.inverse_pivot_.data()),
        size_(factor.size_) {}

  void ftran(SparseVector<Row>& vector, bool keep_spike) {
    load(vector, factor_.slot_of_row_);
    sweep_forward(factor_.lower_, [&](int slot) { return values_[slot]; });
    apply_etas();
    if (keep_spike) keep(factor_.next_spike_);
    eliminate_spikes();
    sweep_backward(factor_.upper_, [&](int slot) { return divided(slot); });
    unload(vector, factor_.slot_count(), factor_.position_of_slot_,
           [&](int slot) { return divided(slot); });
  }

  void btran(SparseVector<Row>& vector, bool keep_eta) {
    const int first = load(vector, factor_.slot_of_position_);
    sweep_forward(factor_.upper_rows_, [&](int slot) { return divided(slot); });
    for_each_touched(size_, [&](int slot) { values_[slot] = divided(slot); });
    substitute_in_spikes(first);
    if (keep_eta) keep(factor_.next_eta_);
    apply_etas_transposed();
    sweep_backward(factor_.lower_rows_, [&](int slot) { return values_[slot]; });
    unload(vector, size_, factor_.row_of_slot_, [&](int slot) { return values_[slot]; });
  }

 private:
  using Word = SlotSet::Word;
  static constexpr int word_bits = SlotSet::word_bits;
  static constexpr int work_per_line = 8;  // mostly the mispredicted end of its loop

  static bool matters(double value) { return std::abs(value) > negligible_entry; }
  double divided(int slot) const { return values_[slot] * inverse_pivot_[slot]; }
  Word touched(int word) const { return Tracked ? factor_.touched_.word(word) : ~Word{0}; }

  void store(int slot, double value) {
    values_[slot] = value;
    if constexpr (Tracked) factor_.touched_.insert(slot);
  }

  void subtract(double multiple, SparseLine<int> line) {
    for (const auto [slot, value] : line) store(slot, values_[slot] - multiple * value);
    work_ += work_per_line + line.size();
  }

  // Returns the first slot that it fills.
  int load(SparseVector<Row>& vector, const std::vector<int>& slot_of) {
    int first = factor_.slot_count();
    double* input = vector.raw_values();
    for (const Row index : vector.pattern()) {
      first = std::min(first, slot_of[index]);
      store(slot_of[index], input[index]);
      input[index] = 0;
    }
    work_ += vector.count();
    return first;
  }

  template <class Multiple>
  void sweep_forward(const Triangle& triangle, Multiple multiple_at) {
    for (int word = 0; word < SlotSet::words_for(size_); ++word) {
      Word ahead = triangle.busy.word(word);
      while (const Word due = ahead & touched(word)) {
        const int bit = std::countr_zero(due);
        ahead &= ~Word{1} << bit;
        const int slot = word * word_bits + bit;
        if (const double multiple = multiple_at(slot); matters(multiple)) {
          subtract(multiple, triangle[slot]);
        }
      }
    }
  }

  template <class Multiple>
  void sweep_backward(const Triangle& triangle, Multiple multiple_at) {
    for (int word = SlotSet::words_for(size_) - 1; word >= 0; --word) {
      Word ahead = triangle.busy.word(word);
      while (const Word due = ahead & touched(word)) {
        const int bit = word_bits - 1 - std::countl_zero(due);
        ahead &= (Word{1} << bit) - 1;
        const int slot = word * word_bits + bit;
        if (const double multiple = multiple_at(slot); matters(multiple)) {
          subtract(multiple, triangle[slot]);
        }
      }
    }
  }

  template <class Visit>
  void for_each_touched(int slots, Visit visit) {
    if constexpr (Tracked) {
      for (int word = 0; word < SlotSet::words_for(slots); ++word) {
        for (Word due = touched(word); due != 0; due &= due - 1) {
          const int slot = word * word_bits + std::countr_zero(due);
          if (slot >= slots) break;
          visit(slot);
        }
      }
      work_ += slots / word_bits;
    } else {
      for (int slot = 0; slot < slots; ++slot) visit(slot);
      work_ += slots;
    }
  }

  void apply_etas() {
    for (const int update : factor_.etas_.lines()) {
      const double value = gather_sum(factor_.etas_[update], values_);
      if (matters(value)) store(size_ + update, value);
    }
    charge_updates(factor_.etas_.nonzero_count() / 2 + 3 * factor_.update_count());
  }

  void eliminate_spikes() {
    const std::int64_t before = work_;
    for (int update = factor_.update_count() - 1; update >= 0; --update) {
      const double multiple = divided(size_ + update);
      if (matters(multiple)) subtract(multiple, factor_.spikes_[update]);
    }
    factor_.update_work_ += work_ - before;
  }

  void substitute_in_spikes(int first_slot) {
    std::int64_t entries = 0;
    for (int slot = std::max(size_, first_slot); slot < factor_.slot_count(); ++slot) {
      if (inverse_pivot_[slot] == 0) continue;
      const SparseLine<int> spike = factor_.spikes_[slot - size_];
      const double value = (values_[slot] - gather_sum(spike, values_)) * inverse_pivot_[slot];
      values_[slot] = 0;
      if (matters(value)) store(slot, value);
      entries += spike.size();
    }
    charge_updates(entries / 2 + 3 * factor_.update_count());
  }

  void apply_etas_transposed() {
    const std::int64_t before = work_;
    for (int update = factor_.update_count() - 1; update >= 0; --update) {
      const double multiple = std::exchange(values_[size_ + update], 0.0);
      if (matters(multiple)) subtract(-multiple, factor_.etas_[update]);
    }
    factor_.update_work_ += work_ - before;
  }

  void charge_updates(std::int64_t work) {
    work_ += work;
    factor_.update_work_ += work;
  }

  void keep(Partial& partial) {
    int* slots = partial.slots.data();
    double* values = partial.values.data();
    int count = 0;
    for_each_touched(factor_.slot_count(), [&](int slot) {
      slots[count] = slot;
      values[count] = values_[slot];
      count +=
          static_cast<int>(matters(values_[slot])) & static_cast<int>(inverse_pivot_[slot] != 0);
    });
    partial.count = count;
  }

  // Slots that share an index are retired but for the last, which is written last.
  template <class Value>
  void unload(SparseVector<Row>& vector, int slots, const std::vector<Row>& index_of,
              Value value_at) {
    double* output = vector.raw_values();
    Row* pattern = vector.raw_pattern();
    int count = 0;
    for_each_touched(slots, [&](int slot) {
      const double value = value_at(slot);
      const int kept = static_cast<int>(matters(value));
      values_[slot] = 0;
      output[index_of[slot]] = std::bit_cast<double>(std::bit_cast<std::int64_t>(value) & -kept);
      pattern[count] = index_of[slot];
      count += kept;
    });
    vector.set_count(count);
    if constexpr (Tracked) factor_.touched_.clear();
    factor_.work_ += work_ + 3 * count;
  }

  BasisFactor& factor_;
  double* const values_;
  const double* const inverse_pivot_;
  const int size_;
  std::int64_t work_ = 50;
};

void BasisFactor::ftran(SparseVector<Row>& vector, SolvePurpose purpose) {
  double& density = ftran_density_[static_cast<int>(purpose)];
  if (std::max(density, vector.density()) < sparse_result_limit) {
    Solve<true>(*this).ftran(vector, purpose == SolvePurpose::pivot);
  } else {
    Solve<false>(*this).ftran(vector, purpose == SolvePurpose::pivot);
  }
  note_density(density, vector);
}

void BasisFactor::btran(SparseVector<Row>& vector, SolvePurpose purpose) {
  double& density = btran_density_[static_cast<int>(purpose)];
  if (std::max(density, vector.density()) < sparse_result_limit) {
    Solve<true>(*this).btran(vector, purpose == SolvePurpose::pivot);
  } else {
    Solve<false>(*this).btran(vector, purpose == SolvePurpose::pivot);
  }
  note_density(density, vector);
}

}  // namespace lp_solve
