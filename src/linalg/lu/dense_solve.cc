#include "linalg/lu/dense_solve.h"

#include "linalg/lu/gather_sum.h"
#include "linalg/vector_kernels.h"

namespace lp_solve {
namespace {

double first_of(double value) { return value; }
double first_of(ValuePair pair) { return pair[0]; }

void drop_round_off(SparseVector<AnyIndex>& result, int size) {
  result.set_count(
      vector_kernels().list(result.raw_values(), size, negligible_entry, result.raw_pattern()));
}

template <class Value>
void scatter(Value multiple, SparseLine<int> line, Value* values) {
  for (const auto [slot, entry] : line) values[slot] += multiple * entry;
}

template <class Value>
void solve_lower(const LuFactors& lu, Value* values) {
  lu.lower_rows.busy.for_each(
      [&](int slot) { values[slot] -= gather_sum(lu.lower_rows[slot], values); });
  for (const int update : lu.etas.lines())
    values[lu.size + update] = gather_sum(lu.etas[update], values);
}

template <class Value>
void solve_upper(const LuFactors& lu, Value* values) {
  const double* inverse_pivot = lu.inverse_pivot.data();
  for (int slot = lu.slot_count() - 1; slot >= lu.size; --slot) {
    if (inverse_pivot[slot] == 0) continue;
    values[slot] *= inverse_pivot[slot];
    scatter(-values[slot], lu.spikes[slot - lu.size], values);
  }
  for (int slot = lu.size - 1; slot >= 0; --slot) {
    values[slot] = (values[slot] - gather_sum(lu.upper_rows[slot], values)) * inverse_pivot[slot];
  }
}

}  // namespace

template <class Value>
void DenseSolver::keep(const LuFactors& lu, const Value* values, HalfSolved& half_solved) {
  live_values_.resize(lu.capacity());
  double* live = live_values_.data();
  const int count = lu.slot_count();
#pragma GCC unroll 4
  for (int slot = 0; slot < count; ++slot) live[slot] = first_of(values[slot]);
  for (const LuFactors::Retired& retired : lu.retired) live[retired.slot] = 0;
  half_solved.count = vector_kernels().pack(live, count, negligible_entry, half_solved.slots.data(),
                                            half_solved.values.data());
}

SolveWork DenseSolver::work_of_a_solve(const LuFactors& lu) {
  const std::int64_t on_updates =
      (std::int64_t{lu.etas.nonzero_count()} + lu.spikes.nonzero_count()) * 2 / 3 +
      8 * lu.update_count();
  return {50 + std::int64_t{lu.nonzero_count()} * 2 / 3 + std::int64_t{4} * lu.size + on_updates,
          on_updates};
}

void DenseSolver::ftran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                        HalfSolved* half_solved) {
  values_.resize(lu.capacity());
  double* values = values_.data();
  for (int slot = 0, end = lu.size; slot < end; ++slot)
    values[slot] = vector.raw_values()[lu.row_of_slot[slot]];
  solve_lower(lu, values);
  if (half_solved != nullptr) keep(lu, values, *half_solved);
  solve_upper(lu, values);
  double* result = vector.raw_values();
  for (const Position position : IndexRange<Position>(lu.size))
    result[position] = values[lu.slot_of_position[position]];
  drop_round_off(vector, lu.size);
}

void DenseSolver::ftran(const LuFactors& lu, SparseVector<AnyIndex>& first,
                        SparseVector<AnyIndex>& second, HalfSolved* half_solved) {
  pairs_.resize(lu.capacity());
  ValuePair* pairs = pairs_.data();
  for (const Row row : IndexRange<Row>(lu.size))
    pairs[lu.slot_of_row[row]] = ValuePair{first.raw_values()[row], second.raw_values()[row]};
  solve_lower(lu, pairs);
  if (half_solved != nullptr) keep(lu, pairs, *half_solved);
  solve_upper(lu, pairs);
  double* first_result = first.raw_values();
  double* second_result = second.raw_values();
  for (const Position position : IndexRange<Position>(lu.size)) {
    const ValuePair pair = pairs[lu.slot_of_position[position]];
    first_result[position] = pair[0];
    second_result[position] = pair[1];
  }
  drop_round_off(first, lu.size);
  drop_round_off(second, lu.size);
}

void DenseSolver::btran(const LuFactors& lu, SparseVector<AnyIndex>& vector,
                        HalfSolved* half_solved) {
  values_.resize(lu.capacity());
  double* values = values_.data();
  const double* inverse_pivot = lu.inverse_pivot.data();
  const auto substitute = [&](int slot, SparseLine<int> column) {
    values[slot] = (vector.raw_values()[lu.position_of_slot[slot]] - gather_sum(column, values)) *
                   inverse_pivot[slot];
  };
  for (const int slot : lu.upper_cols.lines()) substitute(slot, lu.upper_cols[slot]);
  for (const int update : lu.spikes.lines()) {
    values[lu.size + update] = 0;
    if (inverse_pivot[lu.size + update] != 0) substitute(lu.size + update, lu.spikes[update]);
  }
  if (half_solved != nullptr) keep(lu, values, *half_solved);

  for (int update = lu.update_count() - 1; update >= 0; --update) {
    if (matters(values[lu.size + update]))
      scatter(values[lu.size + update], lu.etas[update], values);
  }
  const SlotSet& busy = lu.lower_cols.busy;
  busy.walk_down_within(busy,
                        [&](int slot) { values[slot] -= gather_sum(lu.lower_cols[slot], values); });
  double* result = vector.raw_values();
  for (const Row row : IndexRange<Row>(lu.size)) result[row] = values[lu.slot_of_row[row]];
  drop_round_off(vector, lu.size);
}

}  // namespace lp_solve
