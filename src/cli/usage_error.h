// A fault in what the user asked for, rather than in the model.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace lp_solve {

class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A user's text within quotes, clipped, and with nothing in it that a terminal would act on.
std::string in_quotes(std::string_view text);

}  // namespace lp_solve
