#include "mip/symmetry/verifier.h"

#include <algorithm>
#include <utility>

#include "mip/symmetry/partition.h"

namespace lp_solve {

SymmetryVerifier::SymmetryVerifier(const Problem& problem, const RowMatrix& rows)
    : problem_(problem),
      rows_(rows),
      is_pinned_(pinned_columns(problem)),
      target_row_(problem.col_count()) {
  for (const Col col : problem.cols()) images_.push_back(col);
}

bool SymmetryVerifier::is_symmetry(const std::vector<ColumnMove>& moves) {
  std::vector<Row> touched;
  for (const auto [from, to] : moves) {
    if (!are_alike(from, to)) return false;
    for (const Entry<Row> entry : problem_.matrix[from]) touched.push_back(entry.index);
  }
  work_ += 20 * std::ssize(touched);
  std::ranges::sort(touched);
  touched.erase(std::unique(touched.begin(), touched.end()), touched.end());

  for (const auto [from, to] : moves) images_[from] = to;
  const bool verdict = permutes(touched);
  for (const auto [from, to] : moves) images_[from] = from;
  return verdict;
}

bool SymmetryVerifier::are_alike(Col first, Col second) const {
  const auto agree = [&](const auto& numbers) { return numbers[first] == numbers[second]; };
  return !is_pinned_[first] && agree(problem_.cost) && agree(problem_.col_lower) &&
         agree(problem_.col_upper) && agree(problem_.is_integer);
}

// Says whether the touched rows map onto each other. Hashes pair each row's image with a row, and
// then the pairs are compared in full.
bool SymmetryVerifier::permutes(const std::vector<Row>& touched) {
  std::vector<std::pair<std::uint64_t, Row>> sources;
  std::vector<std::pair<std::uint64_t, Row>> targets;
  for (const Row row : touched) {
    std::uint64_t plain = hash_with(hash_with(0, problem_.row_lower[row]), problem_.row_upper[row]);
    std::uint64_t mapped = plain;
    for (const auto [col, value] : rows_[row]) {
      plain += hash_with(col, value);
      mapped += hash_with(images_[col], value);
    }
    sources.emplace_back(mapped, row);
    targets.emplace_back(plain, row);
    work_ += 80 + 10 * rows_[row].size();
  }
  std::ranges::sort(sources);
  std::ranges::sort(targets);
  for (std::size_t k = 0; k < touched.size(); ++k) {
    if (!maps_onto(sources[k].second, targets[k].second)) return false;
  }
  return true;
}

bool SymmetryVerifier::maps_onto(Row source, Row target) {
  bool same = problem_.row_lower[source] == problem_.row_lower[target] &&
              problem_.row_upper[source] == problem_.row_upper[target] &&
              rows_[source].size() == rows_[target].size();
  for (const auto [col, value] : rows_[target]) target_row_[col] = value;
  for (const auto [col, value] : rows_[source]) same = same && target_row_[images_[col]] == value;
  for (const auto [col, value] : rows_[target]) target_row_[col] = 0;
  return same;
}

}  // namespace lp_solve
