#include "lp/simplex/partitioned_rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "linalg/lu/elimination.h"
#include "linalg/vector_kernels.h"

namespace lp_solve {
namespace {

constexpr int widest_partitioned = 8;  // variables a row
constexpr double densest_partitioned = 0.04;
// With fewer terms than this share of the variables, listing the results beats scanning for them.
constexpr double sparse_product_limit = 0.2;

}  // namespace

void PartitionedRows::load(std::shared_ptr<const VarMatrix> columns, int row_count) {
  columns_ = std::move(columns);
  sliced_columns_.reset();
  savings_missed_ = 0;
  const VarMatrix& matrix = *columns_;
  const double density = matrix.nonzero_count() / (1.0 + row_count) / (1.0 + matrix.line_count());
  partitioned_ = matrix.line_count() <= widest_partitioned * std::int64_t{row_count} &&
                 density < densest_partitioned;
  extents_.assign(row_count, {});
  for (const Var var : matrix.lines()) {
    for (const auto [row, value] : matrix[var]) ++extents_[row].end;
  }
  int start = 0;
  for (Extent& extent : extents_) {
    extent = {start, start, start + extent.end};
    start = extent.end;
  }
  vars_.resize(start);
  values_.resize(start);
  for (const Var var : matrix.lines()) {
    for (const auto [row, value] : matrix[var]) {
      const int place = extents_[row].nonbasic_end++;
      vars_[place] = var;
      values_[place] = value;
    }
  }
  sums_.assign(matrix.line_count(), 0.0);
  work_ += std::int64_t{4} * start;
}

void PartitionedRows::mark_basic(Var var, SparseLine<Row> column) {
  if (!partitioned_) return;
  for (const auto [row, value] : column) {
    const int last = --extents_[row].nonbasic_end;
    int place = last;
    while (vars_[place] != var) --place;
    swap_entries(place, last);
  }
  work_ += 10 * column.size();
}

void PartitionedRows::mark_nonbasic(Var var, SparseLine<Row> column) {
  if (!partitioned_) return;
  for (const auto [row, value] : column) {
    const int first = extents_[row].nonbasic_end++;
    int place = first;
    while (vars_[place] != var) ++place;
    swap_entries(place, first);
  }
  work_ += 10 * column.size();
}

void PartitionedRows::swap_entries(int first, int second) {
  std::swap(vars_[first], vars_[second]);
  std::swap(values_[first], values_[second]);
}

SparseLine<int> PartitionedRows::entries(Row row, Part part) const {
  const Extent extent = extents_[row];
  const int end = part == Part::whole ? extent.end : extent.nonbasic_end;
  return {vars_.data() + extent.start, values_.data() + extent.start, end - extent.start};
}

void PartitionedRows::multiply(const SparseVector<Row>& multipliers, Part part,
                               TableauRow& product) {
  const int var_count = static_cast<int>(sums_.size());
  product.vars_.resize(var_count + pack_overrun);
  product.values_.resize(var_count + pack_overrun);
  std::int64_t terms = 0;
  for (const Row row : multipliers.pattern()) terms += entries(row, part).size();
  const std::int64_t work_by_row = terms + 8 * multipliers.count();

  if (terms < sparse_product_limit * var_count) {
    multiply_sparsely(multipliers, part, product);
    work_ += work_by_row + 2 * terms;
    return;
  }
  double* sums = sums_.data();
  if (const SlicedMatrix* columns = columns_if_cheaper(work_by_row)) {
    columns->multiply(multipliers.raw_values(), sums);
  } else {
    for (const Row row : multipliers.pattern()) {
      const double multiplier = multipliers[row];
      for (const auto [var, value] : entries(row, part)) sums[var] += multiplier * value;
    }
  }
  product.count_ = vector_kernels().pack(sums, var_count, negligible_entry, product.vars_.data(),
                                         product.values_.data());
  work_ += var_count / 2;
}

const SlicedMatrix* PartitionedRows::columns_if_cheaper(std::int64_t work_otherwise) {
  constexpr int products_per_layout = 20;  // what making the layout costs
  const std::int64_t work = (columns_->nonzero_count() + 2 * columns_->line_count()) / 2;
  if (work < work_otherwise && !sliced_columns_) {
    savings_missed_ += work_otherwise - work;
    if (savings_missed_ > products_per_layout * work) {
      sliced_columns_ = std::make_shared<const SlicedMatrix>(*columns_);
    }
  }
  const bool cheaper = work < work_otherwise && sliced_columns_;
  work_ += cheaper ? work : work_otherwise;
  return cheaper ? sliced_columns_.get() : nullptr;
}

// Lists a variable for every term, and lets its first mention take the sum away.
void PartitionedRows::multiply_sparsely(const SparseVector<Row>& multipliers, Part part,
                                        TableauRow& product) {
  double* sums = sums_.data();
  int* listed = product.vars_.data();
  double* values = product.values_.data();
  int mentions = 0;
  for (const Row row : multipliers.pattern()) {
    const double multiplier = multipliers[row];
    for (const auto [var, value] : entries(row, part)) {
      sums[var] += multiplier * value;
      listed[mentions++] = var;
    }
  }
  int count = 0;
  for (int k = 0; k < mentions; ++k) {
    const int var = listed[k];
    const double sum = std::exchange(sums[var], 0.0);
    listed[count] = var;
    values[count] = sum;
    count += static_cast<int>(std::abs(sum) > negligible_entry);
  }
  product.count_ = count;
}

void PartitionedRows::subtract_product(const SparseVector<Row>& multipliers, double* dense) {
  for (const Row row : multipliers.pattern()) {
    const double multiplier = multipliers[row];
    const SparseLine<int> line = entries(row, Part::nonbasic);
    for (const auto [var, value] : line) dense[var] -= multiplier * value;
    work_ += 4 + line.size();
  }
}

}  // namespace lp_solve
