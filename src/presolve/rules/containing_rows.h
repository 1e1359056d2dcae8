// Finds the rows that have an entry in every column of a given row. They all cross its shortest
// column, and a 64-bit signature of each row's columns rules out most of the others that do.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "presolve/working_problem.h"
#include "util/random.h"

namespace lp_solve::presolving {

// Returns the index's bit in a 64-bit signature of a set of rows or columns.
inline std::uint64_t signature_bit(int index) {
  return std::uint64_t{1} << (scramble(static_cast<std::uint64_t>(index)) >> 58);
}

class ContainingRows {
 public:
  // Entries that the problem gains after this are not seen.
  ContainingRows(const WorkingProblem& problem, WorkMeter& work);

  // Returns the other rows that may contain this one. The list lasts until the next call.
  std::span<const Row> candidates(Row inner);

  // Returns, for each entry of `inner`, that of `outer` divided by it. It returns nothing if one is
  // missing. The list lasts until the next call.
  std::span<double> ratios(Row inner, Row outer);

 private:
  const WorkingProblem& problem_;
  WorkMeter& work_;
  RowVector<std::uint64_t> signatures_;
  std::vector<Row> candidates_;
  std::vector<double> ratios_;
};

}  // namespace lp_solve::presolving
