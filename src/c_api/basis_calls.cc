// The basis as a list of signed indices: the basic ones, and then the others. A row's index is
// negative at its right-hand side, and positive at the far end of its range.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "c_api/boundary.h"
#include "c_api/results.h"
#include "lp_solve/write.h"
#include "model/check.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

Basis basis_of_rows(const ClassicModel& classic) {
  return {ColVector<BasisStatus>(classic.columns, BasisStatus::at_lower),
          RowVector<BasisStatus>(classic.rows, BasisStatus::basic)};
}

BasisStatus& status_at(Basis& basis, int index) {
  const int row_count = basis.rows.size();
  return index <= row_count ? basis.rows[Row{index - 1}] : basis.cols[Col{index - 1 - row_count}];
}

// The status that a negative index stands for.
BasisStatus near_side(const ClassicModel& classic, int index) {
  const bool is_upper = index <= classic.rows && classic.row_types[index - 1] != GE;
  return is_upper ? BasisStatus::at_upper : BasisStatus::at_lower;
}

// Has as many basic members as rows, which a removal may have upset.
Basis complete_basis(ClassicModel& classic) {
  const ClassicSolution& solution = classic.solution;
  const bool is_searched = !classic.model().snapshot().is_linear() && solution.is_current &&
                           solution.result.has_solution();
  Basis basis = is_searched ? analysed_result(classic, {}).basis : classic.solver().basis();
  if (basis.empty()) return basis_of_rows(classic);

  auto excess = std::ranges::count(basis.rows, BasisStatus::basic) +
                std::ranges::count(basis.cols, BasisStatus::basic) - classic.rows;
  for (BasisStatus& status : basis.cols) {
    if (excess <= 0 || status != BasisStatus::basic) continue;
    status = BasisStatus::at_lower;
    --excess;
  }
  for (BasisStatus& status : basis.rows) {
    if (excess < 0 && std::exchange(status, BasisStatus::basic) != BasisStatus::basic) ++excess;
  }
  return basis;
}

// A basic row stands in its own position.
std::vector<int> index_list(const ClassicModel& classic, Basis basis) {
  std::vector<int> list(1 + classic.rows);
  int position = 1;
  for (int index = 1; index <= classic.rows + classic.columns; ++index) {
    const BasisStatus status = status_at(basis, index);
    const bool is_row = index <= classic.rows;
    if (status != BasisStatus::basic) {
      const bool is_far = status != near_side(classic, index) && status != BasisStatus::at_zero &&
                          !(is_row && classic.row_types[index - 1] == EQ);
      list.push_back(is_far ? index : -index);
    } else if (is_row) {
      list[index] = -index;
    } else {
      while (list[position] != 0) ++position;
      list[position] = -index;
    }
  }
  return list;
}

void start_from(ClassicModel& classic, Basis basis) {
  classic.idle_solver().set_basis(std::move(basis));
  classic.has_basis = true;
}

void start_from_list(ClassicModel& classic, std::span<const int> list) {
  const int count = classic.rows + classic.columns;
  Basis basis = basis_of_rows(classic);
  for (int index = 1; index <= count; ++index) status_at(basis, index) = near_side(classic, index);
  std::vector<bool> is_listed(1 + count);
  for (int position = 1; position < std::ssize(list); ++position) {
    const int entry = list[position];
    if (entry == 0 || entry < -count || entry > count || is_listed[std::abs(entry)]) {
      throw std::invalid_argument(concat("the index ", entry, " is out of range or repeated"));
    }
    is_listed[std::abs(entry)] = true;
    BasisStatus& status = status_at(basis, std::abs(entry));
    if (position <= classic.rows) {
      status = BasisStatus::basic;
    } else if (entry > 0) {
      status = status == BasisStatus::at_lower ? BasisStatus::at_upper : BasisStatus::at_lower;
    }
  }
  start_from(classic, std::move(basis));
}

// Those that lie farthest inside their bounds are basic, and the others are at the nearer bound.
Basis basis_near(const ClassicModel& classic, const ColVector<double>& values) {
  const Model& model = classic.model().snapshot();
  Basis basis = basis_of_rows(classic);
  std::vector<std::pair<double, int>> by_room;
  const auto place = [&](double value, double lower, double upper) {
    if (!std::isfinite(value)) throw std::invalid_argument("a value is not finite");
    const int index = static_cast<int>(by_room.size()) + 1;
    const double room = std::min(value - lower, upper - value) / (1 + std::abs(value));
    by_room.emplace_back(room > feasibility_tolerance ? -room : 0, index);
    status_at(basis, index) =
        upper - value < value - lower ? BasisStatus::at_upper : BasisStatus::at_lower;
  };
  const RowVector<double> activities = row_activities(model, values);
  for (const Row row : model.rows()) {
    place(activities[row], model.row_lower[row], model.row_upper[row]);
  }
  for (const Col col : model.cols()) place(values[col], model.col_lower[col], model.col_upper[col]);
  std::ranges::sort(by_room);
  for (int k = 0; k < classic.rows; ++k) status_at(basis, by_room[k].second) = BasisStatus::basic;
  return basis;
}

}  // namespace

extern "C" {

MYBOOL get_basis(lprec* lp, int* basis, MYBOOL nonbasic) {
  return holds(lp, [&](ClassicModel& classic) {
    if (!classic.has_basis) return false;
    const std::vector<int> list = index_list(classic, complete_basis(classic));
    std::copy_n(list.begin(), 1 + classic.rows + (nonbasic ? classic.columns : 0), required(basis));
    return true;
  });
}

MYBOOL set_basis(lprec* lp, const int* basis, MYBOOL nonbasic) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const std::size_t length = 1 + classic.rows + (nonbasic ? classic.columns : 0);
    start_from_list(classic, {required(basis), length});
  });
}

int set_basisvar(lprec* lp, int position, int entering) {
  return value_or(lp, 0, [&](ClassicModel& classic) {
    classic.row_at(position);
    std::vector<int> list = index_list(classic, complete_basis(classic));
    const auto place = std::find_if(list.begin() + 1 + classic.rows, list.end(),
                                    [&](int entry) { return std::abs(entry) == entering; });
    if (place == list.end()) throw std::invalid_argument(concat(entering, " is not nonbasic"));
    std::swap(*place, list[position]);
    start_from_list(classic, list);
    return -*place;
  });
}

MYBOOL guess_basis(lprec* lp, const REAL* values, int* basis) {
  return succeeds(lp, [&](ClassicModel& classic) {
    ColVector<double> point(classic.columns);
    std::copy_n(required(values) + 1, classic.columns, point.begin());
    std::ranges::copy(index_list(classic, basis_near(classic, point)), required(basis));
  });
}

void default_basis(lprec* lp) {
  succeeds(lp, [](ClassicModel& classic) { start_from(classic, {}); });
}

void reset_basis(lprec* lp) { default_basis(lp); }

MYBOOL read_basis(lprec* lp, const char* path, char* info) {
  return succeeds(lp, [&](ClassicModel& classic) {
    start_from(classic, read_basis_file(required(path), classic.as_shown()));
    if (info != nullptr) *info = '\0';
  });
}

MYBOOL write_basis(lprec* lp, const char* path) {
  return succeeds(lp, [&](ClassicModel& classic) {
    write_basis_file(classic.as_shown(), complete_basis(classic), required(path));
  });
}

}  // extern "C"
}  // namespace lp_solve
