// The matrix by row, for multiplying a sparse vector into it. Each row keeps its nonbasic entries
// in front, so that a product can leave the basic ones out (Hall and McKinnon 2005). In a wide or
// dense matrix that saves less than the swaps cost, and they stay mixed in.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "linalg/sliced_matrix.h"
#include "linalg/sparse_vector.h"
#include "lp/standard_form.h"

namespace lp_solve {

// The nonzeros of a product, packed.
class TableauRow {
 public:
  struct Iterator : SparseLine<int>::Iterator {
    Entry<Var> operator*() const { return {Var{*index}, *value}; }
  };

  int size() const { return count_; }
  Iterator begin() const { return {{vars_.data(), values_.data()}}; }
  Iterator end() const { return {{vars_.data() + count_, values_.data() + count_}}; }

 private:
  friend class PartitionedRows;

  std::vector<int> vars_;
  std::vector<double> values_;
  int count_ = 0;
};

class PartitionedRows {
 public:
  // Every variable starts as nonbasic.
  void load(std::shared_ptr<const VarMatrix> columns, int row_count);

  void mark_basic(Var var, SparseLine<Row> column);
  void mark_nonbasic(Var var, SparseLine<Row> column);

  enum class Part { nonbasic, whole };  // `nonbasic` may include basic entries

  // product = multipliers' matrix.
  void multiply(const SparseVector<Row>& multipliers, Part part, TableauRow& product);
  // dense -= multipliers' matrix, at least in the nonbasic places.
  void subtract_product(const SparseVector<Row>& multipliers, double* dense);

  // The columns, laid out for a product with all of them, if that beats `work_otherwise`; or else
  // null.
  const SlicedMatrix* columns_if_cheaper(std::int64_t work_otherwise);

  std::int64_t work() const { return work_; }

 private:
  struct Extent {
    int start;
    int nonbasic_end;
    int end;
  };

  SparseLine<int> entries(Row row, Part part) const;
  void swap_entries(int first, int second);
  void multiply_sparsely(const SparseVector<Row>& multipliers, Part part, TableauRow& product);

  std::shared_ptr<const VarMatrix> columns_;
  std::shared_ptr<const SlicedMatrix> sliced_columns_;  // made once it would have paid for itself
  std::int64_t savings_missed_ = 0;
  RowVector<Extent> extents_;
  std::vector<int> vars_;
  std::vector<double> values_;
  std::vector<double> sums_;  // by variable; zero between products
  bool partitioned_ = true;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
