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
  Figure value;  // or activity
  std::optional<Figure> cost{};
  // Of a constraint's two limits, the one that binds or else the nearer one. An indicator
  // constraint that is switched off has none.
  std::optional<Relation> relation{};
  std::optional<Figure> right_hand_side{};
  std::optional<Figure> slack{};
  std::optional<Figure> dual{};  // or reduced cost
  std::optional<FigureInterval>
      range{};  // of the cost or right-hand side, over which the basis holds

  // A limit that does not bind may move away for ever, and up to the activity.
  void set_idle_range();
};

std::string_view keyword_of(ReportLine::Kind kind);
std::string_view keyword_of(Relation relation);

// The variables come first, and then the rows and labelled bounds in the order of the file.
std::vector<ReportLine> report_lines(const Model& model, const Result& solution,
                                     const Style& style);

}  // namespace lp_solve
