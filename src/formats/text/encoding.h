// Turns text as people save it into text as the readers expect it.
#pragma once

#include <string_view>

#include "formats/text/byte_buffer.h"

namespace lp_solve {

// True if there is nothing to decode: only printable ASCII, tabs and '\n'.
bool is_plain_ascii(std::string_view bytes);

// UTF-16 and UTF-32 become UTF-8, and a byte that is not UTF-8 is taken as Windows-1252, which
// includes Latin-1. Line ends become '\n'; byte-order marks and a final Ctrl-Z go; and the spaces,
// dashes, quotes and relations of a word processor become their ASCII spellings.
ByteBuffer decode_text(std::string_view bytes);

// Whether these whole lines decode alike wherever in a file they stand: they are not in a wide
// encoding, and hold neither NUL nor Ctrl-Z.
bool decodes_line_by_line(std::string_view bytes);

}  // namespace lp_solve
