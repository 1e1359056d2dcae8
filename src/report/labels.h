// What a dialect calls each row and column, and the order in which it lists the columns.
#pragma once

#include <string>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/observer.h"
#include "lp_solve/read.h"

namespace lp_solve {

enum class ColumnOrder {
  as_read,
  by_hash,  // as lp_solve 4.0 walks the symbol table of its LP reader
};

class Labels {
 public:
  Labels(const Model& model, Dialect dialect, ColumnOrder order = ColumnOrder::as_read);

  // Each gives the model's own name if there is one. An index may be past the model's end.
  std::string objective() const;
  std::string operator()(Row row) const;
  std::string operator()(Col col) const;
  std::string operator()(Variable variable) const;

  const std::vector<Col>& listed_cols() const { return listed_cols_; }

 private:
  const Model& model_;
  Dialect dialect_;
  std::vector<Col> listed_cols_;
};

}  // namespace lp_solve
