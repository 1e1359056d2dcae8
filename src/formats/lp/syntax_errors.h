// Says why an LP statement is wrong in its author's terms. The parser keeps nothing for this: the
// statement is scanned again, and its tokens are matched against the mistakes that people make.
#pragma once

#include "formats/text/diagnostics.h"

namespace lp_solve {

// `refused` is the start of the token that cannot follow.
[[noreturn]] void explain_lp_syntax_error(Place statement, Place refused, bool is_objective,
                                          Diagnostics& diagnostics);

// Throws if a line ends between `start` and the next semicolon, taking it that one is lost there.
void fail_at_line_break(Place start, Diagnostics& diagnostics);

}  // namespace lp_solve
