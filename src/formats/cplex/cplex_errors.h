// Says what is wrong with a CPLEX LP text in its author's terms, and what of it is not read.
#pragma once

#include "formats/cplex/layout.h"
#include "formats/name_table.h"
#include "formats/scanner.h"

namespace lp_solve {

// For a place that is at fault: throws if a comment of another language starts there.
void check_for_foreign_comment(Place place, const TextLayout& layout, Diagnostics& diagnostics);

// `refused` is the token that cannot follow `previous`.
[[noreturn]] void explain_cplex_syntax_error(Token previous, Token refused,
                                             const TextLayout& layout, Diagnostics& diagnostics);

// For a name that is declared but is no variable. It is an error if it may be meant as a heading or
// a comment, since the names after it would then get the wrong type.
void check_unknown_declared_name(Token name, Token heading, const TextLayout& layout,
                                 const NameTable<Col>& variables, Diagnostics& diagnostics);

// More of the model is an error there, and any other text gets a warning.
void check_text_after_end(Token end, const TextLayout& layout, const NameTable<Col>& variables,
                          Diagnostics& diagnostics);

// The format has no place for a constant in the objective, so GLPK puts it in a comment.
void warn_of_constant_in_comment(std::string_view text, Diagnostics& diagnostics);

}  // namespace lp_solve
