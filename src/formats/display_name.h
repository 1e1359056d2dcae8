// What a row or column is called in print: its own name, or one made from its position.
#pragma once

#include <string>

#include "lp_solve/model.h"
#include "lp_solve/read.h"

namespace lp_solve {

inline std::string unnamed_row_name(int number, Dialect dialect) {
  return (dialect == Dialect::version_5_5 ? "R" : "r_") + std::to_string(number);
}

inline std::string display_name(const Model& model, Row row, Dialect dialect) {
  const std::string_view name = model.row_names[row];
  return name.empty() ? unnamed_row_name(row + 1, dialect) : std::string(name);
}

inline std::string display_name(const Model& model, Col col) {
  const std::string_view name = model.col_names[col];
  return name.empty() ? 'C' + std::to_string(col + 1) : std::string(name);
}

inline std::string objective_display_name(const Model& model, Dialect dialect) {
  return model.objective_name.empty() ? unnamed_row_name(0, dialect) : model.objective_name;
}

}  // namespace lp_solve
