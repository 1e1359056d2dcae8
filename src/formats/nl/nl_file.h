// AMPL's way of calling a solver: the model comes in an .nl file, in text or binary form, and the
// answer goes back in a .sol file (Gay 1997, "Hooking your solver to AMPL"). Only linear models are
// read, with special ordered sets from the suffixes `sosno` and `ref`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/byte_buffer.h"
#include "lp_solve/model.h"
#include "lp_solve/read.h"
#include "lp_solve/result.h"

namespace lp_solve {

struct NlFile {
  Model model;                    // with the first objective
  std::vector<Entry<Col>> start;  // by rising column

  // What the .sol file must repeat.
  std::vector<int> options;
  std::optional<double> bound_tolerance;
};

// The lines of the files STUB.row and STUB.col. The objectives follow the rows.
struct NlNames {
  Names<Row> rows;
  Names<Col> cols;
};

// Throws ReadError, also for anything that is not linear.
NlFile read_nl(std::string_view source_name, ByteBuffer bytes, const NlNames& names = {},
               const WarningHandler& on_warning = {}, bool keep_exact_numbers = false);
// Reads STUB.nl, and the names beside it if the header announces any.
NlFile read_nl_file(const std::string& stub, const WarningHandler& on_warning = {},
                    bool keep_exact_numbers = false);

// `solver_name` opens the message that the modelling system shows.
std::string sol_text(const NlFile& file, const Result& result, std::string_view solver_name);

}  // namespace lp_solve
