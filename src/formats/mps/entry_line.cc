#include "formats/mps/entry_line.h"

#include <bit>
#include <cstdint>

#include "formats/mps/fixed_fields.h"
#include "formats/text/byte_masks.h"
#include "formats/text/numbers.h"

namespace lp_solve {
namespace {

// The words of a line, from a mask with a bit at the start and at the end of each.
class MaskedWords {
 public:
  MaskedWords(const char* line, std::uint64_t edges) : line_(line), edges_(edges) {}

  bool empty() const { return edges_ == 0; }
  bool reach_into(FieldColumns field) const { return (edges_ & mask_of(field)) != 0; }
  std::string_view take() {
    const char* const start = take_edge();
    return {start, take_edge()};
  }

 private:
  const char* take_edge() {
    const char* const edge = line_ + std::countr_zero(edges_);
    edges_ &= edges_ - 1;
    return edge;
  }

  const char* line_;
  std::uint64_t edges_;
};

bool take_pair(MaskedWords& words, EntryLine::Pair& pair) {
  if (words.empty()) return false;
  const std::string_view row = words.take();
  const bool may_be_comment_or_marker = row.front() == '$' || row.back() == '\'';
  if (may_be_comment_or_marker || words.empty()) return false;
  pair.row = NameKey::of_padded(row);
  pair.value = number_or_nan(words.take());
  return !std::isnan(pair.value);
}

}  // namespace

[[gnu::flatten]] bool EntryLine::take_from(std::string_view& text, bool layout_is_free) {
  if (text.size() < ByteMasks::width + NameKey::padded_bytes || text.front() != ' ') return false;
  const ByteMasks masks = masks_of_full_block(text.data());
  const std::uint64_t filled = masks.filled_before_newline();
  const std::uint64_t edges = filled ^ (filled << 1);
  if (masks.newlines == 0 || filled == 0) return false;
  if (!layout_is_free && may_have_blanks_in_names(filled, edges)) return false;

  MaskedWords words(text.data(), edges);
  column = NameKey::of_padded(words.take());
  if (!take_pair(words, pairs[0])) return false;
  pair_count = words.empty() ? 1 : 2;
  if (pair_count == 2) {
    // A word within the first number's field may be part of that number, as in `1.5 E 02`.
    if (!layout_is_free && words.reach_into(first_number_field)) return false;
    if (!take_pair(words, pairs[1]) || !words.empty()) return false;
  }
  line = {text.data(), static_cast<std::size_t>(std::countr_zero(masks.newlines))};
  text.remove_prefix(line.size() + 1);
  return true;
}

}  // namespace lp_solve
