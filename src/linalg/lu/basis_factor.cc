#include "linalg/lu/basis_factor.h"

#include <algorithm>
#include <cassert>

#include "linalg/vector_kernels.h"

namespace lp_solve {
namespace {

constexpr double safest_pivot_threshold = 0.9;

// Above this density of the result, finding the nonzeros costs more than computing the zeros.
constexpr double sparse_result_limit = 0.35;
constexpr double hypersparse_result_limit = 0.03;
constexpr double density_memory = 0.9;

void note_density(double& mean, const SparseVector<AnyIndex>& result) {
  mean = density_memory * mean + (1 - density_memory) * result.density();
}

}  // namespace

std::vector<BasisFactor::Deficiency> BasisFactor::factorize(
    std::span<const SparseLine<Row>> columns, const StopCondition& stop) {
  const int size = static_cast<int>(columns.size());
  elimination_.clear();
  peeler_.peel(columns, elimination_);
  factorization_work_ = 500;
  if (elimination_.step_count() < size) {
    factorization_work_ +=
        kernel_.eliminate(columns, peeler_, pivot_threshold_, elimination_, stop);
  }
  if (elimination_.step_count() < size) return deficiencies(size);

  constexpr int for_pivots = static_cast<int>(SolvePurpose::pivot);
  lu_.arrange(elimination_, std::min(ftran_density_[for_pivots], btran_density_[for_pivots]) <
                                hypersparse_result_limit);
  sparse_.make_room(lu_.capacity());
  for (HalfSolved* half_solved : {&next_spike_, &next_eta_}) {
    half_solved->slots.resize(lu_.capacity() + pack_overrun);
    half_solved->values.resize(lu_.capacity() + pack_overrun);
  }
  factorization_work_ += std::int64_t{30} * size + std::int64_t{10} * nonzero_count();
  work_ += factorization_work_;
  update_work_ = 0;
  return {};
}

void BasisFactor::raise_pivot_threshold() {
  pivot_threshold_ = std::min(safest_pivot_threshold, 3 * pivot_threshold_);
}

std::vector<BasisFactor::Deficiency> BasisFactor::deficiencies(int size) const {
  std::vector<bool> row_pivoted(size);
  std::vector<bool> col_pivoted(size);
  for (const Elimination::Pivot& pivot : elimination_.pivots) {
    row_pivoted[pivot.row] = col_pivoted[pivot.col] = true;
  }
  std::vector<Deficiency> found;
  int row = 0;
  for (int col = 0; col < size; ++col) {
    if (col_pivoted[col]) continue;
    while (row_pivoted[row]) ++row;
    found.push_back({Position{col}, Row{row++}});
  }
  return found;
}

SparseVector<Position> BasisFactor::ftran(SparseVector<Row>&& rhs, SolvePurpose purpose) {
  assert(rhs.dimension() == lu_.size);
  SparseVector<AnyIndex> vector = rhs.reindex<AnyIndex>();
  double& density = ftran_density_[static_cast<int>(purpose)];
  HalfSolved* spike = purpose == SolvePurpose::pivot ? &next_spike_ : nullptr;
  if (std::max(density, vector.density()) < sparse_result_limit) {
    charge(sparse_.ftran(lu_, vector, spike));
  } else {
    dense_.ftran(lu_, vector, spike);
    charge(DenseSolver::work_of_a_solve(lu_));
  }
  note_density(density, vector);
  return vector.reindex<Position>();
}

std::pair<SparseVector<Position>, SparseVector<Position>> BasisFactor::ftran_both(
    SparseVector<Row>&& entering, SparseVector<Row>&& for_weights) {
  double& column_density = ftran_density_[static_cast<int>(SolvePurpose::pivot)];
  double& weights_density = ftran_density_[static_cast<int>(SolvePurpose::edge_weights)];
  if (column_density + weights_density < sparse_result_limit) {
    return {ftran(std::move(entering), SolvePurpose::pivot),
            ftran(std::move(for_weights), SolvePurpose::edge_weights)};
  }
  SparseVector<AnyIndex> column = entering.reindex<AnyIndex>();
  SparseVector<AnyIndex> products = for_weights.reindex<AnyIndex>();
  dense_.ftran(lu_, column, products, &next_spike_);
  charge(DenseSolver::work_of_a_solve(lu_));
  note_density(column_density, column);
  note_density(weights_density, products);
  return {column.reindex<Position>(), products.reindex<Position>()};
}

SparseVector<Row> BasisFactor::btran(SparseVector<Position>&& rhs, SolvePurpose purpose) {
  assert(rhs.dimension() == lu_.size);
  SparseVector<AnyIndex> vector = rhs.reindex<AnyIndex>();
  double& density = btran_density_[static_cast<int>(purpose)];
  HalfSolved* eta = purpose == SolvePurpose::pivot ? &next_eta_ : nullptr;
  if (std::max(density, vector.density()) < sparse_result_limit) {
    charge(sparse_.btran(lu_, vector, eta));
  } else {
    dense_.btran(lu_, vector, eta);
    charge(DenseSolver::work_of_a_solve(lu_));
  }
  note_density(density, vector);
  return vector.reindex<Row>();
}

double BasisFactor::half_ftran(SparseVector<Row>& entering) {
  SparseVector<AnyIndex> vector = entering.reindex<AnyIndex>();
  charge(sparse_.half_ftran(lu_, vector, next_spike_));
  entering = vector.reindex<Row>();
  return pivot_of_halves();
}

double BasisFactor::half_btran(SparseVector<Position>& unit) {
  SparseVector<AnyIndex> vector = unit.reindex<AnyIndex>();
  charge(sparse_.half_btran(lu_, vector, next_eta_));
  unit = vector.reindex<Position>();
  return pivot_of_halves();
}

// Both halves list their slots in rising order.
double BasisFactor::pivot_of_halves() const {
  double pivot = 0;
  int k = 0;
  for (const auto [slot, value] : next_eta_.entries()) {
    while (k < next_spike_.count && next_spike_.slots[k] < slot) ++k;
    if (k < next_spike_.count && next_spike_.slots[k] == slot)
      pivot += value * next_spike_.values[k];
  }
  return pivot;
}

void BasisFactor::update(Position position, double pivot) {
  assert(!is_full() && pivot != 0);
  lu_.update(position, pivot, next_eta_, next_spike_);
  work_ += 2 * (next_eta_.count + next_spike_.count);
}

void BasisFactor::charge(SolveWork work) {
  work_ += work.total;
  update_work_ += work.on_updates;
}

}  // namespace lp_solve
