// Judges the values in a user's file, which may have been printed with few digits.
#pragma once

#include <vector>

#include "lp_solve/explain.h"

namespace lp_solve {

// The values are taken to have six significant digits, or as many as the longest fraction has.
std::vector<Violation> violations_of_printed(const Model& model,
                                             const std::vector<Entry<Col>>& values);

// Returns a value for every column, with zero for those that are left out.
std::vector<Entry<Col>> with_zeros_added(const Model& model, const std::vector<Entry<Col>>& values);

}  // namespace lp_solve
