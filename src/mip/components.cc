#include "mip/components.h"

#include <algorithm>
#include <utility>

#include "util/disjoint_sets.h"

namespace lp_solve {
namespace {

// Joins the columns of each row and each set. `first_cols` gets a column of each row that has one.
DisjointSets<Col> linked_columns(const Problem& problem, RowVector<Col>& first_cols) {
  DisjointSets<Col> linked(problem.col_count());
  first_cols.assign(problem.row_count(), no_col);
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      if (first_cols[row] == no_col) first_cols[row] = col;
      linked.join(first_cols[row], col);
    }
  }
  for (const SpecialOrderedSet& set : problem.sets) {
    for (const auto [col, weight] : set.members) linked.join(set.members.front().index, col);
  }
  return linked;
}

}  // namespace

Components::Components(const Problem& problem)
    : problem_(problem), row_places_(problem.row_count()), col_places_(problem.col_count()) {
  RowVector<Col> first_cols;
  DisjointSets<Col> linked = linked_columns(problem, first_cols);
  ColVector<int> part_numbers(problem.col_count());
  for (const Col col : problem.cols()) {
    const Col leader = linked.leader(col);
    part_numbers[col] = leader == col ? static_cast<int>(parts_.size()) : part_numbers[leader];
    Component& part = leader == col ? parts_.emplace_back() : parts_[part_numbers[col]];
    col_places_[col] = static_cast<Col>(part.cols.size());
    part.cols.push_back(col);
    part.size += 1 + problem.matrix[col].size();
  }
  for (const Row row : problem.rows()) {
    if (first_cols[row] == no_col) continue;
    std::vector<Row>& rows = parts_[part_numbers[first_cols[row]]].rows;
    row_places_[row] = static_cast<Row>(rows.size());
    rows.push_back(row);
  }
  for (int number = 0; const SpecialOrderedSet& set : problem.sets) {
    if (!set.members.empty())
      parts_[part_numbers[set.members.front().index]].sets.push_back(number);
    ++number;
  }

  const auto is_discrete = [&](Col col) {
    return problem.is_integer[col] || problem.is_semicontinuous[col];
  };
  std::erase_if(parts_, [&](const Component& part) {
    return part.sets.empty() && std::ranges::none_of(part.cols, is_discrete);
  });
  std::ranges::stable_sort(parts_, {}, &Component::size);
  if (!parts_.empty()) parts_.pop_back();
}

Problem Components::problem_of(const Component& part) const {
  Problem alone;
  for (const Row row : part.rows) alone.add_row(problem_.row_lower[row], problem_.row_upper[row]);
  for (const Col col : part.cols) {
    for (const auto [row, value] : problem_.matrix[col])
      alone.matrix.add_entry(row_places_[row], value);
    const Col added =
        alone.add_column(problem_.cost[col], problem_.col_lower[col], problem_.col_upper[col]);
    alone.is_integer[added] = problem_.is_integer[col];
    alone.is_semicontinuous[added] = problem_.is_semicontinuous[col];
  }
  for (const int number : part.sets) {
    SpecialOrderedSet& set = alone.sets.emplace_back(problem_.sets[number]);
    for (Entry<Col>& member : set.members) member.index = col_places_[member.index];
  }
  return alone;
}

void settle(const Component& part, const ColVector<double>& values, Problem& problem) {
  for (const Col place : values.indices()) {
    const Col col = part.cols[place];
    problem.col_lower[col] = problem.col_upper[col] = values[place];
    problem.is_semicontinuous[col] = false;
  }
  for (const Row row : part.rows) {
    problem.row_lower[row] = -infinity;
    problem.row_upper[row] = infinity;
  }
  for (const int number : part.sets) problem.sets[number].members.clear();
}

}  // namespace lp_solve
