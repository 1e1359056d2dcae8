// What --explain and --relax add to the text of a result, and what --check prints. Like a section,
// each begins with one empty line.
#pragma once

#include <span>
#include <string>

#include "lp_solve/explain.h"
#include "report/output.h"
#include "report/requirement_wording.h"
#include "report/style.h"

namespace lp_solve {

// Below -S3, a long list has one line for each large family of members, such as cover_*.
void print_infeasible_set(Output& out, const InfeasibleSet& set,
                          std::span<const WordedRequirement> members, const Style& style,
                          Detail detail);

void print_violations(Output& out, std::span<const WordedRequirement> violations,
                      const Style& style);

// Such as "row oven by 10, upper bound of cake by 2 and 3 more".
std::string summary_of(std::span<const WordedRequirement> violations);

// Prints all that comes before the solution.
void print_least_violation(Output& out, const LeastViolation& least, const Style& style);

void print_unbounded_ray(Output& out, const UnboundedRay& ray, const Style& style);

}  // namespace lp_solve
