// Tells the model formats apart by how a text opens.
#pragma once

#include <optional>
#include <string_view>

#include "lp_solve/read.h"

namespace lp_solve {

// Format::lp, unless the text shows itself to be one of the others.
Format detect_format(std::string_view text);

// The first `var` of a text that is in GNU MathProg or AMPL.
std::optional<std::string_view> find_mathprog_declaration(std::string_view text);

}  // namespace lp_solve
