// Unpacking gzip (RFC 1952), including files of several members.
#pragma once

#include <string_view>

#include "formats/input_limits.h"
#include "formats/text/byte_buffer.h"
#include "lp_solve/read.h"

namespace lp_solve {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

// Throws ReadError if the data is damaged or unpacks to more than `limit` bytes. Data that is over
// the limit is refused without being held in memory. Bytes after the last member get a
// warning.
ByteBuffer gunzip(std::string_view packed, std::string_view source_name,
                  const WarningHandler& on_warning, std::size_t limit = max_input_bytes);

}  // namespace lp_solve
