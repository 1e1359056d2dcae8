// A problem as its author wrote it: the costs keep their signs, and `sense` says which way is
// better.
#pragma once

#include <string>

#include "lp_solve/names.h"
#include "lp_solve/problem.h"

namespace lp_solve {

enum class Sense { minimize, maximize };

// Which side of a row the author wrote as its right-hand side. A range keeps its first relation.
enum class Relation : std::uint8_t { at_most, at_least, equal };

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

  // The relation that was written, or else the one that the row's bounds suggest.
  Relation relation(Row row) const;
};

}  // namespace lp_solve
