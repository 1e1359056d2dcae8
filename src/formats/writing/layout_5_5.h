// How lp_solve 5.5 spells the parts of a file, as found by running release 5.5.2.5. The writers
// follow it in that dialect, except where the file would then lose a digit or read back as another
// model.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/writing/writers.h"
#include "lp_solve/model.h"

namespace lp_solve {

// As %.12g if that reads back as `value`, and otherwise with every digit.
std::string lp_number_5_5(double value);

// Rounds `value` to exactly 12 characters, such as 2.5000000000 or -1.000000E15. The number 0.0001
// gets an exponent if it is a coefficient, and not otherwise.
std::string mps_number_5_5(double value, bool is_coefficient);

// The comments that open an MPS file.
std::string meta_comments_5_5(const Model& model);

// 5.5 keeps only the first word of a model's name.
std::string_view model_name(const Model& model, Dialect dialect);

// The positions of the model's sets, in the order of writing. 5.5 sorts them by priority.
std::vector<int> set_order(const Model& model, Dialect dialect);

// Cuts the names to fit the fixed layout. If two rows or two columns would then be alike, it makes
// all of both lists empty instead, so that they are named by position.
void shorten_names_5_5(std::vector<std::string_view>& row_names,
                       std::vector<std::string_view>& col_names,
                       std::vector<std::string_view>& set_names, WriteWarnings& warnings);

}  // namespace lp_solve
