// Finds a model's rows and columns by the names that they print under, in any dialect.
#pragma once

#include <string_view>
#include <vector>

#include "formats/display_name.h"
#include "formats/name_table.h"

namespace lp_solve {

template <class Index>
class NameLookup {
 public:
  // A name keeps the first index that it is given.
  void add(std::string_view name, Index index) {
    if (table_.insert(name).second) indices_.push_back(index);
  }

  // -1 if there is none.
  Index find(std::string_view name) const {
    const int entry = table_.find(name);
    return entry < 0 ? Index{-1} : indices_[entry];
  }

 private:
  NameTable<int> table_;
  std::vector<Index> indices_;
};

inline NameLookup<Col> column_lookup(const Model& model) {
  NameLookup<Col> lookup;
  for (const Col col : model.cols()) lookup.add(display_name(model, col), col);
  return lookup;
}

// Rows that have names come first, since one of them may be called R1.
inline NameLookup<Row> row_lookup(const Model& model) {
  NameLookup<Row> lookup;
  for (const Row row : model.rows()) {
    if (!model.row_names[row].empty()) lookup.add(model.row_names[row], row);
  }
  for (const Dialect dialect : {Dialect::version_5_5, Dialect::standard}) {
    for (const Row row : model.rows()) lookup.add(display_name(model, row, dialect), row);
  }
  return lookup;
}

}  // namespace lp_solve
