// The rows that --keep names.
#pragma once

#include <string>
#include <vector>

#include "lp_solve/model.h"
#include "report/labels.h"

namespace lp_solve {

// In a pattern, * stands for any text and ? for any one character. Brackets are ordinary, since
// names hold them. Throws UsageError if a pattern matches no row and no labelled bound.
std::vector<Row> kept_rows(const Model& model, const Labels& labels,
                           const std::vector<std::string>& patterns);

}  // namespace lp_solve
