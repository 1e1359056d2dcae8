// Says why an LP statement is wrong in its author's terms. The parser keeps nothing for this: the
// statement is scanned again, and its tokens are matched against the mistakes that people make.
#pragma once

#include <string_view>

#include "formats/text/diagnostics.h"

namespace lp_solve {

// `text` starts with the statement, and `refused` is the start of the token that cannot follow.
[[noreturn]] void explain_lp_syntax_error(std::string_view text, Place refused, bool is_objective,
                                          Diagnostics& diagnostics);

// Throws if a line ends between two tokens of `text`, taking that for a lost semicolon.
void fail_at_line_break(std::string_view text, Diagnostics& diagnostics);

}  // namespace lp_solve
