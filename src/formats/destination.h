// Where text that is written to a path ends up. Opening one of the process's own descriptors anew
// would start its file over, and replacing that file would lose all later output, so such paths are
// told apart from ordinary ones.
#pragma once

#include <optional>
#include <string>

namespace lp_solve {

// Follows `path` for as long as it is a symbolic link, even to a file that does not exist. It stops
// at the name of a descriptor.
std::string link_target(std::string path);

// The descriptor that `path` stands for: /dev/stdout, /dev/fd/N, /proc/self/fd/N, a link to one of
// them, or the file to which standard output or standard error is redirected.
std::optional<int> own_descriptor(const std::string& path);

// Whether text written to `path` would be mixed into standard output. That is not held against
// standard error, which the user may have merged with it on purpose.
bool leads_to_standard_output(const std::string& path);

// Throws the WriteError for this value of errno.
[[noreturn]] void fail_to_write(const std::string& path, int error);

// The part of `path` up to its last slash, and empty if it has none.
inline std::string folder_of(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}

}  // namespace lp_solve
