#include "formats/scanner.h"

#include <new>

#include "formats/input_limits.h"
#include "formats/text/words.h"

namespace lp_solve {

Relation relation_of(Token relation) {
  if (is_among('<', relation.text())) return Relation::at_most;
  return is_among('>', relation.text()) ? Relation::at_least : Relation::equal;
}

int ScanInput::feed(char* buffer, int room) {
  // Flex reads an unfinished token again after each feeding, so a huge one would take square time.
  const std::string_view unfinished(end_of(match_), unfed_.data());
  if (unfinished.size() > 2 * max_name_bytes) {
    diagnostics_.fail(unfinished.data(), {"this name or number exceeds the limit of 4096 bytes"});
  }
  const std::size_t count = unfed_.copy(buffer, room);
  unfed_.remove_prefix(count);
  return static_cast<int>(count);
}

int ScanInput::cut_at_comment() {
  for (std::size_t k = 0; k < match_.size(); ++k) {
    if (match_[k] != '/') continue;
    const std::string_view rest(&match_[k], end_of(text_));
    if (rest.starts_with("//") || rest.starts_with("/*")) match_ = match_.substr(0, k);
  }
  return static_cast<int>(match_.size());
}

void ScanInput::fail_in_comment() {
  diagnostics_.fail(comment_, {"this comment has no closing '*/'"});
}

Scanner::Scanner(const ScannerFunctions& functions, std::string_view text, Diagnostics& diagnostics)
    : functions_(functions), input_(text, diagnostics) {
  if (functions_.create(&input_, &state_) != 0) throw std::bad_alloc();
}

}  // namespace lp_solve
