// What must hold for any bytes. Each check throws std::logic_error if it does not; a crash or a
// leak is the sanitizers' to report.
#pragma once

#include <string_view>

namespace lp_solve {

// The bytes are refused with a printable message, or give a sound model that every writer keeps.
void check_lp(std::string_view bytes);
void check_mps(std::string_view bytes);
void check_cplex(std::string_view bytes);

// The same for an .nl file, whose model must also get its .sol file.
void check_nl(std::string_view bytes);

// The same for the readers of basis, start and parameter files.
void check_companions(std::string_view bytes);

// A small model in any format is solved, and a solution must satisfy it.
void check_solve(std::string_view bytes);

// The bytes are a proof about one small model. It is refused, or what it claims is true.
void check_verify(std::string_view bytes);

}  // namespace lp_solve
