// The elastic form of a model (Brown and Graves 1975): each row may pass its limits, at a cost of 1
// a unit. That cost is its first objective, and the model's own objectives follow it.
#pragma once

#include <vector>

#include "lp_solve/explain.h"

namespace lp_solve {

class ElasticModel {
 public:
  ElasticModel(const Model& model, const std::vector<Row>& kept_rows);

  const Model& model() const { return elastic_; }
  void drop_later_objectives() { elastic_.later_objectives.clear(); }

  // Takes a solution of the elastic model, and returns how far each row gives way.
  std::vector<Violation> violations(const ColVector<double>& values) const;

 private:
  struct Stretch {
    Row row;
    Col above = no_col;
    Col below = no_col;
    double crossing = 0;  // by which its lower limit exceeds its upper one
  };

  Model elastic_;
  std::vector<Stretch> stretches_;
};

}  // namespace lp_solve
