// The last solution, in the arrays that the classic API lends out. They always have a place for
// each row and column of the model, even after an edit or a solve that found nothing.
#pragma once

#include <optional>
#include <vector>

#include "lp_solve/result.h"

namespace lp_solve {

// Each list starts at [0].
struct ClassicRanging {
  std::vector<double> dual_from;  // rows, then columns
  std::vector<double> dual_till;
  std::vector<double> cost_from;
  std::vector<double> cost_till;
  std::vector<double> entering_values;
  std::vector<double> unused;  // zeros
};

// An index is 0 for the objective, and then counts the rows and the columns.
struct ClassicSolution {
  void insert(int index) {
    for (std::vector<double>* values : {&primal, &dual}) {
      // While all are zero, the end is as good a place as any, and costs nothing.
      values->insert(is_blank ? values->end() : values->begin() + index, 0);
    }
    ranging.reset();
  }
  void erase(int index) {
    for (std::vector<double>* values : {&primal, &dual}) {
      values->erase(is_blank ? values->end() - 1 : values->begin() + index);
    }
    ranging.reset();
  }

  std::vector<double> primal{0};
  std::vector<double> dual{1};
  std::optional<ClassicRanging> ranging;
  bool is_blank = true;  // nothing has been solved yet
  bool has_duals = false;

  Result result;
  bool is_current = false;  // no edit has followed `result`
};

}  // namespace lp_solve
