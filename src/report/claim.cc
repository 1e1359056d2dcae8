#include "report/claim.h"

#include <string>

#include "formats/text/messages.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

std::string claim_of(const Verdict& verdict, Sense sense) {
  if (verdict.is_infeasible) return "this problem is infeasible";
  const bool is_minimum = sense == Sense::minimize;
  if (!verdict.reached) {
    return concat("no solution has an objective ", is_minimum ? "below " : "above ",
                  verdict.bound.value_or(0).get_str());
  }
  if (!verdict.bound) {
    return concat("some solution has an objective of at ", is_minimum ? "most " : "least ",
                  verdict.reached->get_str());
  }
  const std::string least = (is_minimum ? *verdict.bound : *verdict.reached).get_str();
  const std::string most = (is_minimum ? *verdict.reached : *verdict.bound).get_str();
  return concat("the ", is_minimum ? "minimum" : "maximum", " is ",
                least == most ? least : concat("between ", least, " and ", most));
}

}  // namespace

void print_verdict(Output& out, const Verdict& verdict, Sense sense, std::string_view path) {
  if (!verdict.fault) {
    out << "Proved: " << claim_of(verdict, sense) << '\n';
    return;
  }
  const auto& [line, step, cause] = *verdict.fault;
  out << concat("This proof fails\n", escaped(path), ":", line, ": at '", step, "': ", cause, "\n");
}

}  // namespace lp_solve
