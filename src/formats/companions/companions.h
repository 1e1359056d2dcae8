// The files that go with a model, read from and written to memory. lp_solve/read.h and
// lp_solve/write.h have the same functions on paths, and describe them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/text/source.h"
#include "lp_solve/read.h"
#include "model/exact_problem.h"

namespace lp_solve {

Basis read_basis(const Source& source, const Model& model);
std::string basis_text(const Model& model, const Basis& basis);

std::vector<Entry<Col>> read_start(const Source& source, const Model& model,
                                   const WarningHandler& on_warning);
// The same values, exactly as they are written.
ExactLine<Col> read_exact_start(const Source& source, const Model& model,
                                const WarningHandler& on_warning);

std::vector<Parameter> read_parameters(const Source& source, std::string_view section);

// `old_text` with `section` replaced or added.
std::string parameter_text(const std::vector<Parameter>& parameters, std::string_view section,
                           std::string_view old_text);

}  // namespace lp_solve
