// A problem without some of its solutions. Each is cut off by a row that asks some integer column
// to take another value (Balas and Jeroslow 1972). A column that lies between its bounds needs a
// binary for each way in which it can differ.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "analysis/extension.h"

namespace lp_solve {

class Exclusions {
 public:
  Exclusions(const Problem& problem, std::vector<Col> integer_cols);

  // Cuts off all points that agree with these values in the integer columns.
  void exclude(const ColVector<double>& values);

  Problem problem() const { return extension_.build(); }

 private:
  Col binary_for_passing(Col col, double value, Side side);

  Extension extension_;
  std::vector<Col> integer_cols_;
  std::map<std::tuple<Col, double, Side>, Col> binaries_;
};

}  // namespace lp_solve
