#include "cli/usage_error.h"

#include <cstddef>

#include "formats/text/messages.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t longest_quote = 80;

}  // namespace

std::string in_quotes(std::string_view text) {
  return concat("'", abridged(text, longest_quote), "'");
}

}  // namespace lp_solve
