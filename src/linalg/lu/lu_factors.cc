#include "linalg/lu/lu_factors.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

constexpr int smallest_indexed_size = 1500;

// Errors grow with each update, but a large sparse basis is touched in few places by each.
int room_for_updates(int size) { return std::min(250 + size / 20, 3000); }

}  // namespace

void LuFactors::arrange(Elimination& elimination, bool is_hypersparse) {
  size = elimination.step_count();
  etas.clear();
  spikes.clear();
  retired.clear();
  slot_of_row.resize(size);
  slot_of_position.resize(size);
  row_of_slot.resize(size);
  inverse_pivot.resize(size + room_for_updates(size));
  position_of_slot.resize(capacity());
  has_update_indices = is_hypersparse && size >= smallest_indexed_size;
  for (UpdateIndex* index : {&eta_index, &spike_index})
    index->reset(has_update_indices ? capacity() : 0);
  for (int slot = 0; slot < size; ++slot) {
    const Elimination::Pivot& pivot = elimination.pivots[slot];
    slot_of_row[pivot.row] = slot_of_position[pivot.col] = slot;
    row_of_slot[slot] = Row{pivot.row};
    position_of_slot[slot] = Position{pivot.col};
    inverse_pivot[slot] = 1 / pivot.value;
  }

  std::swap<FactorMatrix>(lower_cols, elimination.multipliers);
  std::swap<FactorMatrix>(upper_rows, elimination.pivot_rows);
  lower_cols.renumber(slot_of_row);
  upper_rows.renumber(slot_of_position);
  lower_cols.transpose_into(lower_rows, size);
  upper_rows.transpose_into(upper_cols, size);
  for (Triangle* triangle : {&lower_cols, &lower_rows, &upper_cols, &upper_rows}) {
    triangle->busy.fill(size, [&](int slot) { return !(*triangle)[slot].empty(); });
  }
}

// With z the row of U's inverse at the old slot, z' U is zero in every other column. So z, scaled
// to keep the old row's size, is the row operation that makes U triangular again.
void LuFactors::update(Position position, double pivot, const HalfSolved& eta,
                       const HalfSolved& spike) {
  const int old_slot = slot_of_position[position];
  const int new_slot = slot_count();
  const double old_pivot = 1 / inverse_pivot[old_slot];
  for (const auto [slot, value] : eta.entries()) etas.add_entry(slot, value * old_pivot);
  etas.finish_line();
  spikes.add_line(spike.entries());
  if (has_update_indices) {
    eta_index.add(new_slot, etas[update_count()]);
    spike_index.add(new_slot, spike.entries());
  }

  retired.push_back({old_slot, inverse_pivot[old_slot]});
  inverse_pivot[old_slot] = 0;
  inverse_pivot[new_slot] = 1 / (old_pivot * pivot);
  slot_of_position[position] = new_slot;
  position_of_slot[new_slot] = position;
}

void LuFactors::undo_update() {
  const Retired old = retired.back();
  retired.pop_back();
  inverse_pivot[old.slot] = old.inverse_pivot;
  slot_of_position[position_of_slot[old.slot]] = old.slot;
  if (has_update_indices) {
    eta_index.remove(etas[update_count()]);
    spike_index.remove(spikes[update_count()]);
  }
  etas.keep_first_lines(update_count());
  spikes.keep_first_lines(update_count());
}

}  // namespace lp_solve
