// The syntax of MPS files, fixed and free: which section a line is in, and which field is what.
#pragma once

#include <string_view>

#include "formats/text/diagnostics.h"
#include "formats/text/windows.h"
#include "lp_solve/read.h"

namespace lp_solve {

Model read_mps(TextWindows text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace lp_solve
