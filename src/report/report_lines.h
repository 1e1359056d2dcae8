// What --report, --csv and their JSON say of each variable and constraint of a solution.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/style.h"

namespace lp_solve {

struct ReportLine {
  enum class Kind { variable, row, bound };  // a bound is a labelled one

  Kind kind;
  std::string name;
  double value;  // or activity
  std::optional<double> cost{};
  // Of a constraint's two limits, the one that binds or else the nearer one. An indicator
  // constraint that is switched off has none.
  std::optional<Relation> relation{};
  std::optional<double> right_hand_side{};
  std::optional<double> slack{};
  std::optional<double> dual{};     // or reduced cost
  std::optional<Interval> range{};  // of the cost or right-hand side, over which the basis holds
};

std::string_view keyword_of(ReportLine::Kind kind);
std::string_view keyword_of(Relation relation);

// The variables come first, and then the rows and labelled bounds in the order of the file.
std::vector<ReportLine> report_lines(const Model& model, const Result& solution,
                                     const Style& style);

}  // namespace lp_solve
