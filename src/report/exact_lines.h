// The lines of a report on an exact result. They say what those of any other result do, but every
// slack, dual and range is computed in rationals.
#pragma once

#include <map>
#include <string>

#include "model/exact_problem.h"
#include "report/report_lines.h"

namespace lp_solve {

inline Figure figure_of(const Rational& value) { return {nearest_double(value), value.get_str()}; }

class ExactLineMaker {
 public:
  ExactLineMaker(const Model& model, const Result& solution, const Labels& labels);

  ReportLine variable_line(Col col) const;
  ReportLine row_line(Row row, bool is_off) const;
  ReportLine bound_line(const LabelledBound& bound);

 private:
  bool holds_column(const ReportLine& line, Entry<Col> term) const;
  FigureInterval range_of(const LabelledBound& bound) const;

  const Model& model_;
  const Result& solution_;
  const Labels& labels_;
  Figures figures_;
  ExactProblem numbers_;
  bool has_ranging_;
  ColVector<bool> is_explained_;  // one of its labelled bounds has its reduced cost
  std::multimap<Col, const LabelledBound*> bounds_;
};

}  // namespace lp_solve
