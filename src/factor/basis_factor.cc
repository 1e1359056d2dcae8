#include "factor/basis_factor.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

constexpr double safest_pivot_threshold = 0.9;

// Errors grow with each update, but a large sparse basis is touched in few places by each.
int room_for_updates(int size) { return std::min(250 + size / 20, 3000); }

}  // namespace

std::vector<BasisFactor::Deficiency> BasisFactor::factorize(
    std::span<const SparseLine<Row>> columns) {
  size_ = static_cast<int>(columns.size());
  etas_.clear();
  spikes_.clear();
  retired_.clear();
  elimination_.clear();
  update_work_ = 0;

  peeler_.peel(columns, elimination_);
  factorization_work_ = 500;
  if (elimination_.step_count() < size_) {
    factorization_work_ += kernel_.eliminate(columns, peeler_, pivot_threshold_, elimination_);
  }
  if (elimination_.step_count() < size_) return deficiencies();

  arrange_slots();
  factorization_work_ += std::int64_t{30} * size_ + std::int64_t{10} * nonzero_count();
  work_ += factorization_work_;
  return {};
}

bool BasisFactor::raise_pivot_threshold() {
  const double old = pivot_threshold_;
  pivot_threshold_ = std::min(safest_pivot_threshold, 3 * old);
  return pivot_threshold_ > old;
}

std::vector<BasisFactor::Deficiency> BasisFactor::deficiencies() const {
  std::vector<bool> row_pivoted(size_);
  std::vector<bool> col_pivoted(size_);
  for (const Elimination::Pivot& pivot : elimination_.pivots) {
    row_pivoted[pivot.row] = col_pivoted[pivot.col] = true;
  }
  std::vector<Deficiency> found;
  int row = 0;
  for (int col = 0; col < size_; ++col) {
    if (col_pivoted[col]) continue;
    while (row_pivoted[row]) ++row;
    found.push_back({Row{col}, Row{row++}});
  }
  return found;
}

void BasisFactor::arrange_slots() {
  const int capacity = size_ + room_for_updates(size_);
  slot_of_row_.resize(size_);
  slot_of_position_.resize(size_);
  row_of_slot_.resize(size_);
  position_of_slot_.resize(capacity);
  inverse_pivot_.resize(capacity);
  values_.resize(capacity);
  touched_.reset(capacity);
  for (Partial* partial : {&next_spike_, &next_eta_}) {
    partial->slots.resize(capacity + 1);
    partial->values.resize(capacity + 1);
  }

  for (int slot = 0; slot < size_; ++slot) {
    const Elimination::Pivot& pivot = elimination_.pivots[slot];
    slot_of_row_[pivot.row] = slot_of_position_[pivot.col] = slot;
    row_of_slot_[slot] = Row{pivot.row};
    position_of_slot_[slot] = Row{pivot.col};
    inverse_pivot_[slot] = 1 / pivot.value;
  }

  std::swap<FactorMatrix>(lower_, elimination_.multipliers);
  std::swap<FactorMatrix>(upper_rows_, elimination_.pivot_rows);
  lower_.renumber(slot_of_row_);
  upper_rows_.renumber(slot_of_position_);
  lower_.transpose_into(lower_rows_, size_);
  upper_rows_.transpose_into(upper_, size_);
  for (Triangle* triangle : {&lower_, &lower_rows_, &upper_, &upper_rows_}) {
    triangle->busy.fill(size_, [&](int slot) { return !(*triangle)[slot].empty(); });
  }
}

// With z the row of U's inverse at the old slot, z' U is zero in every other column. So z, scaled
// to keep the old row's size, is the row operation that makes U triangular again.
void BasisFactor::update(Row position, double pivot) {
  const int old_slot = slot_of_position_[position];
  const int new_slot = slot_count();
  const double old_pivot = 1 / inverse_pivot_[old_slot];
  for (const auto [slot, value] : next_eta_.entries()) etas_.add_entry(slot, value * old_pivot);
  etas_.finish_line();
  spikes_.add_line(next_spike_.entries());

  retired_.push_back({old_slot, inverse_pivot_[old_slot]});
  inverse_pivot_[old_slot] = 0;
  inverse_pivot_[new_slot] = 1 / (old_pivot * pivot);
  slot_of_position_[position] = new_slot;
  position_of_slot_[new_slot] = position;
  work_ += 2 * (next_eta_.count + next_spike_.count);
}

void BasisFactor::undo_update() {
  const Retired old = retired_.back();
  retired_.pop_back();
  inverse_pivot_[old.slot] = old.inverse_pivot;
  slot_of_position_[position_of_slot_[old.slot]] = old.slot;
  etas_.keep_first_lines(update_count());
  spikes_.keep_first_lines(update_count());
}

}  // namespace lp_solve
