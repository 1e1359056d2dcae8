// Where a number stands in a model. An index that its place does not use is no_row or no_col, so
// each number has just one site.
#pragma once

#include <string>
#include <tuple>
#include <utility>

#include "lp_solve/model.h"
#include "model/bounds.h"

namespace lp_solve {

struct NumberSite {
  using Kind = ExactNumber::Place;

  static NumberSite cost(Col col, int rank = 0) { return {Kind::cost, no_row, col, rank}; }
  static NumberSite cost_offset(int rank = 0) { return {Kind::cost_offset, no_row, no_col, rank}; }
  static NumberSite entry(Row row, Col col) { return {Kind::entry, row, col}; }
  static NumberSite bound(Col col, Side side) {
    return {side == Side::lower ? Kind::col_lower : Kind::col_upper, no_row, col};
  }
  static NumberSite bound(Row row, Side side) {
    return {side == Side::lower ? Kind::row_lower : Kind::row_upper, row, no_col};
  }
  static NumberSite of(const ExactNumber& number) {
    return {number.place, number.row, number.col, number.rank};
  }

  ExactNumber with(Fraction value) const { return {kind, row, col, std::move(value), rank}; }

  bool operator==(const NumberSite&) const = default;
  bool operator<(const NumberSite& other) const {
    return std::tie(kind, rank, col, row) < std::tie(other.kind, other.rank, other.col, other.row);
  }

  Kind kind = Kind::entry;
  Row row = no_row;
  Col col = no_col;
  int rank = 0;
};

// Calls `visit(site, value)` for each cost, constant, entry and bound, infinite ones too.
template <class Visit>
void for_each_number(const Model& model, Visit visit) {
  visit(NumberSite::cost_offset(), model.cost_offset);
  for (const Col col : model.cols()) {
    visit(NumberSite::cost(col), model.cost[col]);
    visit(NumberSite::bound(col, Side::lower), model.col_lower[col]);
    visit(NumberSite::bound(col, Side::upper), model.col_upper[col]);
    for (const auto [row, value] : model.matrix[col]) visit(NumberSite::entry(row, col), value);
  }
  for (const Row row : model.rows()) {
    visit(NumberSite::bound(row, Side::lower), model.row_lower[row]);
    visit(NumberSite::bound(row, Side::upper), model.row_upper[row]);
  }
  for (int rank = 1; const RankedObjective& objective : model.later_objectives) {
    visit(NumberSite::cost_offset(rank), objective.constant);
    for (const auto [col, cost] : objective.terms) visit(NumberSite::cost(col, rank), cost);
    ++rank;
  }
}

}  // namespace lp_solve
