// --csv: one table (RFC 4180, with plain line ends) for any outcome. docs/after-the-solve.md lists
// its columns. A limit that is infinite or unknown is an empty field.
#pragma once

#include <optional>
#include <string_view>

#include "lp_solve/explain.h"
#include "lp_solve/model.h"
#include "report/output.h"
#include "report/report_lines.h"
#include "report/style.h"

namespace lp_solve {

class CsvReport {
 public:
  // Prints the heading and the status. By default a number has the 15 digits that a spreadsheet
  // keeps.
  CsvReport(Output& out, Status status, std::optional<int> digits = std::nullopt);

  void add_solution(const Model& model, const Result& solution, const Style& style);
  void add_violations(const LeastViolation& least, const Labels& labels);

 private:
  void add_value(std::string_view kind, std::string_view name, const Figure& value);
  void add_line(std::string_view kind, const ReportLine& line);
  void add_text(std::string_view text);
  void add_number(const std::optional<Figure>& number);

  Output& out_;
  NumberFormat numbers_;
  int solution_ = 0;  // counts from 1
};

}  // namespace lp_solve
