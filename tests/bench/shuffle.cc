#include "bench/shuffle.h"

namespace lp_solve {
namespace {

template <class Index, class T>
IndexedVector<Index, T> moved_to(const IndexedVector<Index, Index>& places,
                                 const IndexedVector<Index, T>& items) {
  IndexedVector<Index, T> moved(items.size());
  for (const Index index : items.indices()) moved[places[index]] = items[index];
  return moved;
}

}  // namespace

Shuffle::Shuffle(const Problem& problem) {
  for (const Row row : problem.rows()) new_rows_.push_back(row);
  for (const Col col : problem.cols()) new_cols_.push_back(col);
}

Shuffle::Shuffle(const Problem& problem, Random& random) : Shuffle(problem) {
  random.shuffle(new_rows_);
  random.shuffle(new_cols_);
}

Problem Shuffle::shuffled(const Problem& problem) const {
  Problem result = problem;
  result.cost = moved_to(new_cols_, problem.cost);
  result.col_lower = moved_to(new_cols_, problem.col_lower);
  result.col_upper = moved_to(new_cols_, problem.col_upper);
  result.is_integer = moved_to(new_cols_, problem.is_integer);
  result.is_semicontinuous = moved_to(new_cols_, problem.is_semicontinuous);
  result.row_lower = moved_to(new_rows_, problem.row_lower);
  result.row_upper = moved_to(new_rows_, problem.row_upper);

  result.matrix.renumber(new_rows_);
  RowMatrix by_row = result.matrix_by_row();
  by_row.renumber(new_cols_);
  result.matrix = by_row.transposed(problem.col_count());

  for (SpecialOrderedSet& set : result.sets) {
    for (Entry<Col>& member : set.members) member.index = new_cols_[member.index];
  }
  return result;
}

ColVector<double> Shuffle::shuffled(const ColVector<double>& values) const {
  return moved_to(new_cols_, values);
}

ColVector<double> Shuffle::restored(const ColVector<double>& shuffled_values) const {
  ColVector<double> values;
  for (const Col new_col : new_cols_) values.push_back(shuffled_values[new_col]);
  return values;
}

}  // namespace lp_solve
