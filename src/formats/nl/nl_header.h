// The ten lines of counts that open an .nl file.
#pragma once

#include <cstdint>

#include "formats/nl/nl_cursor.h"
#include "formats/nl/nl_file.h"

namespace lp_solve {

struct NlHeader {
  int objective_count = 0;
  int nonzero_count = 0;
  int objective_term_count = 0;
  bool has_names = false;
};

// Gives the file its options, and its model empty rows and columns, of the right kinds.
NlHeader read_nl_header(NlCursor& cursor, NlFile& file);

}  // namespace lp_solve
