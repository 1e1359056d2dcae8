// A problem as its author wrote it: the costs keep their signs, and `sense` says which way is
// better.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lp_solve/exact.h"
#include "lp_solve/names.h"
#include "lp_solve/problem.h"

namespace lp_solve {

enum class Sense { minimize, maximize };

// Which side of a row the author wrote as its right-hand side. A range keeps its first relation.
enum class Relation : std::uint8_t { at_most, at_least, equal };

// The row need only hold while the column has this value. The column must be an integer whose
// bounds lie within 0 and 1, and a row has at most one indicator.
struct Indicator {
  Row row = no_row;
  Col col = no_col;
  bool value = true;
  bool operator==(const Indicator&) const = default;
};

// An objective that decides among the optima of those before it.
struct RankedObjective {
  Sense sense = Sense::minimize;
  std::vector<Entry<Col>> terms{};  // no column twice
  double constant = 0;
  std::string name{};
  bool operator==(const RankedObjective&) const = default;
};

// The relation `label: lower <= coefficient * column <= upper`, which a reader has already made
// part of the column's bounds, for reports. One with no label holds the bounds before all others.
struct LabelledBound {
  std::string label;
  Entry<Col> term;
  double lower = -infinity;
  double upper = infinity;
  int line = 0;
};

struct Model : Problem {
  Sense sense = Sense::minimize;
  std::string name;
  std::string objective_name;
  Names<Row> row_names;
  Names<Col> col_names;
  Names<int> set_names;

  // The readers fill these; a model that a program builds may leave them empty.
  RowVector<Relation> row_relations;
  RowVector<int> row_lines;  // source lines count from 1, and 0 means none
  ColVector<int> lower_bound_lines;
  ColVector<int> upper_bound_lines;
  ColVector<int> integer_lines;

  std::vector<Indicator> indicators;
  std::vector<RankedObjective> later_objectives;  // by rank; `cost` and `sense` give the first
  std::vector<LabelledBound> labelled_bounds;
  std::vector<ExactNumber> exact_numbers;  // used only under Options::exact; no place twice

  // The relation that was written, or else the one that the row's bounds suggest.
  Relation relation(Row row) const;
};

}  // namespace lp_solve
