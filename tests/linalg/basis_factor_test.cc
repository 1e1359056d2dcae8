#include "linalg/lu/basis_factor.h"

#include <gtest/gtest.h>

#include <cmath>

#include "util/random.h"

namespace lp_solve {
namespace {

using Dense = std::vector<double>;
using DenseMatrix = std::vector<Dense>;  // by column

// Gaussian elimination with partial pivoting on the equations rows[i] . x = rhs[i].
Dense dense_solve(DenseMatrix rows, Dense rhs) {
  const int size = static_cast<int>(rhs.size());
  for (int step = 0; step < size; ++step) {
    int best = step;
    for (int i = step; i < size; ++i) {
      if (std::abs(rows[i][step]) > std::abs(rows[best][step])) best = i;
    }
    std::swap(rows[step], rows[best]);
    std::swap(rhs[step], rhs[best]);
    for (int i = 0; i < size; ++i) {
      const double factor = rows[i][step] / rows[step][step];
      if (i == step || factor == 0) continue;
      for (int j = step; j < size; ++j) rows[i][j] -= factor * rows[step][j];
      rhs[i] -= factor * rhs[step];
    }
  }
  for (int i = 0; i < size; ++i) rhs[i] /= rows[i][i];
  return rhs;
}

DenseMatrix transpose(const DenseMatrix& matrix) {
  DenseMatrix result = matrix;
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t j = 0; j < matrix.size(); ++j) result[i][j] = matrix[j][i];
  }
  return result;
}

Dense random_dense(Random& random, int size, double density) {
  Dense values(size);
  for (double& value : values) value = random.chance(density) ? random.real(-1, 1) : 0;
  values[random.below(size)] = 1;
  return values;
}

DenseMatrix random_basis(Random& random, int size, double density) {
  DenseMatrix columns;
  for (int col = 0; col < size; ++col) {
    columns.push_back(random.chance(0.2) ? Dense(size) : random_dense(random, size, density));
    columns.back()[col] = random.real(2, 4);
  }
  random.shuffle(columns);
  return columns;
}

template <class Index = Row>
SparseVector<Index> sparse(const Dense& dense) {
  SparseVector<Index> vector(static_cast<int>(dense.size()));
  for (const Index index : IndexRange<Index>(vector.dimension())) {
    if (dense[index] != 0) vector.set(index, dense[index]);
  }
  return vector;
}

std::vector<BasisFactor::Deficiency> factorize(BasisFactor& factor, const DenseMatrix& columns) {
  ColumnMatrix matrix;
  for (const Dense& column : columns) {
    const SparseVector<Row> entries = sparse(column);
    for (const Row row : entries.pattern()) matrix.add_entry(row, entries[row]);
    matrix.finish_line();
  }
  std::vector<SparseLine<Row>> lines;
  for (const Col col : matrix.lines()) lines.push_back(matrix[col]);
  return factor.factorize(lines);
}

template <class Index>
void expect_same(const SparseVector<Index>& vector, const Dense& expected) {
  Dense listed(expected.size());
  for (const Index index : vector.pattern()) listed[index] += vector[index];
  for (const Index index : IndexRange<Index>(vector.dimension())) {
    ASSERT_EQ(listed[index], vector[index]);
    ASSERT_NEAR(vector[index], expected[index], 1e-8 * (1 + std::abs(expected[index])));
  }
}

void expect_solves(BasisFactor& factor, const DenseMatrix& columns, Random& random) {
  for (const double density : {0.0, 0.6}) {
    const Dense rhs = random_dense(random, static_cast<int>(columns.size()), density);
    expect_same(factor.ftran(sparse(rhs)), dense_solve(transpose(columns), rhs));
    expect_same(factor.btran(sparse<Position>(rhs)), dense_solve(columns, rhs));
  }
}

void exchange_a_column(BasisFactor& factor, DenseMatrix& columns, Random& random) {
  const int size = static_cast<int>(columns.size());
  const Dense entering = random_dense(random, size, 2.0 / size);
  const SparseVector<Position> column = factor.ftran(sparse(entering), SolvePurpose::pivot);
  Position position = *column.pattern().begin();
  for (const Position other : column.pattern()) {
    if (std::abs(column[other]) > std::abs(column[position])) position = other;
  }
  SparseVector<Position> unit(size);
  unit.set(position, 1);
  factor.btran(std::move(unit), SolvePurpose::pivot);
  factor.update(position, column[position]);
  columns[position] = entering;
}

TEST(BasisFactor, SolvesAsDenseEliminationDoes) {
  Random random(1);
  BasisFactor factor;
  for (const int size : {1, 2, 5, 20, 70, 130}) {
    for (const double density : {0.0, 0.02, 0.06, 0.7}) {
      const DenseMatrix columns = random_basis(random, size, density);
      ASSERT_TRUE(factorize(factor, columns).empty());
      expect_solves(factor, columns, random);
    }
  }
}

TEST(BasisFactor, UpdatedFactorsSolveTheNewBasis) {
  Random random(2);
  for (const int size : {1, 6, 30, 80}) {
    DenseMatrix columns = random_basis(random, size, 1.0 / size);
    BasisFactor factor;
    ASSERT_TRUE(factorize(factor, columns).empty());
    for (int update = 1; update <= 60; ++update) {
      exchange_a_column(factor, columns, random);
      if (update % 10 == 1) expect_solves(factor, columns, random);
    }
  }
}

TEST(BasisFactor, TwoSolvesAtOnceGiveWhatEachWouldAlone) {
  Random random(5);
  for (const double density : {0.0, 0.3}) {
    DenseMatrix columns = random_basis(random, 40, density);
    BasisFactor factor;
    ASSERT_TRUE(factorize(factor, columns).empty());
    for (int round = 0; round < 20; ++round) {
      exchange_a_column(factor, columns, random);
      const Dense first_rhs = random_dense(random, 40, density);
      const Dense second_rhs = random_dense(random, 40, density);
      const auto [first, second] = factor.ftran_both(sparse(first_rhs), sparse(second_rhs));
      expect_same(first, dense_solve(transpose(columns), first_rhs));
      expect_same(second, dense_solve(transpose(columns), second_rhs));
    }
  }
}

TEST(BasisFactor, UndoneUpdatesLeaveTheOldBasis) {
  Random random(3);
  DenseMatrix columns = random_basis(random, 25, 0.1);
  BasisFactor factor;
  ASSERT_TRUE(factorize(factor, columns).empty());
  for (int round = 0; round < 10; ++round) {
    exchange_a_column(factor, columns, random);
    DenseMatrix trial = columns;
    for (int k = 0; k < 7; ++k) exchange_a_column(factor, trial, random);
    for (int k = 0; k < 7; ++k) factor.undo_update();
    expect_solves(factor, columns, random);
  }
}

// A basis that is too large for dense elimination. Its solves are checked by multiplying back.
class LargeBasis {
 public:
  static constexpr int size = 1600;

  // Each column has `band` entries beside its diagonal, and the first few have all.
  LargeBasis(int band, int full_columns) {
    for (int col = 0; col < size; ++col) {
      std::vector<Entry<Row>> column{{Row{col}, random_.real(4, 5)}};
      for (int k = 1; k <= (col < full_columns ? size - 1 : band); ++k)
        column.push_back({Row{(col + k) % size}, random_.real(-1, 1) / k});
      columns_.push_back(column);
    }
  }

  void factorize() {
    ColumnMatrix matrix;
    for (const auto& column : columns_) matrix.add_line(column);
    std::vector<SparseLine<Row>> lines;
    for (const Col col : matrix.lines()) lines.push_back(matrix[col]);
    ASSERT_TRUE(factor_.factorize(lines).empty());
  }

  // Every third exchange does only half of its ftran, and every third half of its btran.
  void exchange() {
    const Position position{random_.below(200)};
    const std::vector<Entry<Row>> entering{{Row{static_cast<int>(position)}, random_.real(4, 5)},
                                           {Row{(position + 1 + random_.below(9)) % 200}, 1}};
    SparseVector<Row> column(size);
    for (const auto [row, value] : entering) column.set(row, value);
    SparseVector<Position> unit(size);
    unit.set(position, 1);
    const double pivot = factor_.ftran(SparseVector(column), SolvePurpose::pivot)[position];
    factor_.btran(SparseVector(unit), SolvePurpose::pivot);
    if (const int kind = random_.below(3); kind > 0) {
      EXPECT_NEAR(kind == 1 ? factor_.half_ftran(column) : factor_.half_btran(unit), pivot, 1e-10);
    }
    factor_.update(position, pivot);
    replaced_.emplace_back(position, std::exchange(columns_[position], entering));
  }

  void undo() {
    factor_.undo_update();
    columns_[replaced_.back().first] = replaced_.back().second;
    replaced_.pop_back();
  }

  void expect_solves() {
    Dense unit(size);
    unit[random_.below(200)] = 1;
    const SparseVector<Position> column = factor_.ftran(sparse(unit));
    const SparseVector<Row> row = factor_.btran(sparse<Position>(unit));
    Dense column_error = unit;
    Dense row_error = unit;
    for (const Position position : IndexRange<Position>(size)) {
      for (const auto [index, value] : columns_[position]) {
        column_error[index] -= value * column[position];
        row_error[position] -= value * row[index];
      }
    }
    for (int k = 0; k < size; ++k)
      ASSERT_LT(std::abs(column_error[k]) + std::abs(row_error[k]), 1e-9);
  }

 private:
  Random random_{6};
  std::vector<std::vector<Entry<Row>>> columns_;
  std::vector<std::pair<Position, std::vector<Entry<Row>>>> replaced_;
  BasisFactor factor_;
};

// The first factorization shows that the solves are hypersparse, so the second indexes its updates.
TEST(BasisFactor, HypersparseSolvesFollowUpdatesAndTheirUndoing) {
  LargeBasis basis(0, 0);
  for (int round = 0; round < 2; ++round) {
    basis.factorize();
    for (int update = 0; update < 150; ++update) {
      basis.exchange();
      if (update % 5 == 0) basis.undo();
      if (update % 3 == 0) basis.expect_solves();
    }
  }
}

TEST(BasisFactor, LongColumnsThatWereSetAsideJoinTheFactor) {
  LargeBasis basis(2, 5);
  basis.factorize();
  for (int round = 0; round < 10; ++round) basis.expect_solves();
}

TEST(BasisFactor, UnitColumnsCureEachDeficiency) {
  Random random(4);
  for (const double density : {0.0, 0.05, 0.8}) {
    DenseMatrix columns = random_basis(random, 40, density);
    columns[3] = columns[17];
    columns[8] = Dense(40);
    for (int row = 0; row < 40; ++row) columns[30][row] = columns[1][row] - 2 * columns[2][row];
    BasisFactor factor;
    const auto deficiencies = factorize(factor, columns);
    ASSERT_EQ(deficiencies.size(), 3U);
    for (const auto [position, row] : deficiencies) {
      columns[position] = Dense(40);
      columns[position][row] = 1;
    }
    ASSERT_TRUE(factorize(factor, columns).empty());
    expect_solves(factor, columns, random);
  }
}

}  // namespace
}  // namespace lp_solve
