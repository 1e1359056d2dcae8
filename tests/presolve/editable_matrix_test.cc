#include "presolve/editable_matrix.h"

#include <gtest/gtest.h>

#include <map>
#include <utility>

#include "support/random_problems.h"

namespace lp_solve::presolving {
namespace {

using PlainMatrix = std::map<std::pair<Row, Col>, double>;

template <class Matrix>
PlainMatrix read_by_column(const Matrix& matrix, const Problem& shape) {
  PlainMatrix plain;
  for (const Col col : shape.cols()) {
    for (const auto [row, value] : matrix[col]) plain[{row, col}] += value;
  }
  return plain;
}

PlainMatrix read_by_row(const EditableMatrix& matrix, const Problem& shape) {
  PlainMatrix plain;
  for (const Row row : shape.rows()) {
    for (const auto [col, value] : matrix[row]) plain[{row, col}] += value;
  }
  return plain;
}

void edit_both(EditableMatrix& matrix, PlainMatrix& plain, Row row, Col col, Random& random) {
  if (random.chance(0.02)) {
    matrix.clear(row);
    std::erase_if(plain, [&](const auto& entry) { return entry.first.first == row; });
  } else if (random.chance(0.02)) {
    matrix.clear(col);
    std::erase_if(plain, [&](const auto& entry) { return entry.first.second == col; });
  } else {
    const double value = random.integer(0, 3);
    const int place = matrix.find(row, col);
    EXPECT_EQ(matrix.value_at(row, place), std::exchange(plain[{row, col}], value));
    matrix.set(row, col, place, value);
    if (value == 0) plain.erase({row, col});
  }
}

TEST(EditableMatrix, RowsAndColumnsFollowAPlainMapThroughRandomEdits) {
  Random random(1);
  const Problem problem = random_problem(random, {.rows = 9, .cols = 14, .density = 0.2});
  WorkMeter work{StopCondition()};
  EditableMatrix matrix(problem.matrix, problem.row_count(), work);
  PlainMatrix plain = read_by_column(problem.matrix, problem);
  for (int edit = 0; edit < 2000; ++edit) {
    const Row row{random.below(problem.row_count())};
    const Col col{random.below(problem.col_count())};
    edit_both(matrix, plain, row, col, random);
    ASSERT_EQ(read_by_row(matrix, problem), plain);
    ASSERT_EQ(read_by_column(matrix, problem), plain);
    ASSERT_EQ(matrix.nonzero_count(), std::ssize(plain));
  }
}

}  // namespace
}  // namespace lp_solve::presolving
