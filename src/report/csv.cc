#include "report/csv.h"

#include <cmath>
#include <cstddef>
#include <string>

#include "formats/text/words.h"
#include "report/concat.h"
#include "report/outcome.h"

namespace lp_solve {

CsvReport::CsvReport(Output& out, Status status, std::optional<int> digits)
    : out_(out), numbers_(Dialect::standard, digits.value_or(15)) {
  out_ << "kind,name,value,cost,relation,rhs,slack,dual,from,till,solution\n";
  add_value("status", words_for(status).keyword, infinity);
}

void CsvReport::add_solution(const Model& model, const Result& solution, const Style& style) {
  ++solution_;
  const Figures figures(solution);
  add_value("objective", model.objective_name, figures.objective());
  for (std::size_t k = 0; k < solution.later_objectives.size(); ++k) {
    add_value("objective", model.later_objectives[k].name, figures.later_objective(k));
  }
  for (const ReportLine& line : report_lines(model, solution, style)) {
    add_line(keyword_of(line.kind), line);
  }
}

void CsvReport::add_violations(const LeastViolation& least, const Labels& labels) {
  add_value("total_violation", "", least.total);
  for (const auto& [requirement, excess] : least.violations) {
    add_value("violation", labels(requirement.row()), excess);
  }
}

void CsvReport::add_value(std::string_view kind, std::string_view name, const Figure& value) {
  add_line(kind, {ReportLine::Kind::row, std::string(name), value});
}

void CsvReport::add_line(std::string_view kind, const ReportLine& line) {
  const FigureInterval range = line.range.value_or(FigureInterval());
  out_ << kind;
  add_text(line.name);
  add_number(line.value);
  add_number(line.cost);
  add_text(line.relation ? keyword_of(*line.relation) : "");
  add_number(line.right_hand_side);
  add_number(line.slack);
  add_number(line.dual);
  add_number(range.from);
  add_number(range.till);
  out_ << ',' << (solution_ > 0 ? concat(solution_) : "") << '\n';
}

// An apostrophe keeps a spreadsheet from running a name as a formula. A name that starts with one
// gets another, so that dropping the first always gives the name back.
void CsvReport::add_text(std::string_view text) {
  const bool is_guarded = !text.empty() && is_among(text.front(), "=+-@\t\r'");
  const bool is_quoted = is_guarded || text.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  out_ << (is_quoted ? ",\"" : ",") << (is_guarded ? "'" : "");
  for (const char c : text) out_ << (c == '"' ? "\"" : "") << c;
  out_ << (is_quoted ? "\"" : "");
}

void CsvReport::add_number(const std::optional<Figure>& number) {
  out_ << ',';
  if (number && (number->has_fraction() || std::isfinite(number->nearest))) {
    out_ << numbers_.value(*number);
  }
}

}  // namespace lp_solve
