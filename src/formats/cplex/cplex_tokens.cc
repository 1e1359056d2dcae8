#include "formats/cplex/cplex_tokens.h"

#include "formats/text/words.h"

namespace lp_solve {

bool is_cplex_heading(const ScanInput& input, int kind) {
  const std::string_view before = input.before_match();
  if (!ends_at_line_start(before)) return false;
  const std::string_view after = input.after_match();
  const std::size_t gap = after.find_first_not_of(" \t");
  const char next = gap == std::string_view::npos ? '\n' : after[gap];
  if (next == '\n' || next == '\\') return true;
  if (kind == CPLEX_CONSTRAINTS) return !is_among(next, "<>=+");
  return before.ends_with('\n') && !is_among(next, "<>=+-");
}

void CplexTokens::fail_at_last_token() {
  const std::string_view found = last_.text();
  if (previous_.start == nullptr) diagnostics_.fail(last_.start, {"expected Minimize or Maximize"});
  if (last_.kind == CPLEX_STRAY) {
    const bool nonlinear = is_one_of(found, {"[", "^", "*", "->"});
    diagnostics_.fail(last_.start, {"unexpected '", found, "'",
                                    nonlinear ? "; only linear models can be solved" : ""});
  }
  if (previous_.kind == CPLEX_RELATION) {
    diagnostics_.fail(previous_.end(), {"expected a number after '", previous_.text(), "'"});
  }
  if (previous_.kind == '+' || previous_.kind == '-') {
    diagnostics_.fail(previous_.end(), {"expected a term after '", previous_.text(), "'"});
  }
  if (last_.kind == CPLEX_RELATION) {
    diagnostics_.fail(last_.start, {"unexpected '", found,
                                    "'; constraints come under Subject To, and "
                                    "have their variables on the left"});
  }
  diagnostics_.fail(previous_.end(), {"expected a sign, a relation or a section heading after '",
                                      previous_.text(), "'"});
}

}  // namespace lp_solve
