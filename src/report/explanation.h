// What --explain adds to the text of a result. Like a section, it begins with one empty line.
#pragma once

#include <span>

#include "lp_solve/explain.h"
#include "report/output.h"
#include "report/requirement_wording.h"
#include "report/style.h"

namespace lp_solve {

void print_infeasible_set(Output& out, const InfeasibleSet& set,
                          std::span<const WordedRequirement> members);

void print_unbounded_ray(Output& out, const UnboundedRay& ray, const Style& style);

}  // namespace lp_solve
