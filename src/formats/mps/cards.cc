#include "formats/mps/cards.h"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "formats/text/byte_masks.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr std::array<std::size_t, 9> columns_between_fields{3, 12, 13, 22, 23, 38, 47, 48, 71};

std::string_view field_at(std::string_view line, FieldColumns field) {
  return trimmed(line.substr(std::min(field.first, line.size()), field.width));
}

bool keeps_to_columns(std::string_view line, MpsSection section) {
  if (is_among('\t', line)) return false;
  for (const std::size_t column : columns_between_fields) {
    if (column < line.size() && line[column] != ' ') return false;
  }
  const auto has = [line](FieldColumns field) { return !field_at(line, field).empty(); };
  switch (section) {
    case MpsSection::rows:
      return has(code_field) && has(first_name_field);
    case MpsSection::columns:
    case MpsSection::right_hand_side:
    case MpsSection::ranges:
      return !has(code_field) && has(second_name_field) &&
             (has(first_number_field) || has(third_name_field));
    case MpsSection::bounds:
      return has(second_name_field) &&
             (has(first_number_field) ||
              is_one_of(field_at(line, code_field), {"FR", "MI", "PL", "BV", "SC", "SI"}));
    default:
      return has(second_name_field);
  }
}

}  // namespace

std::optional<MpsSection> mps_section_named(std::string_view word) {
  if (same_word(word, "NAME")) return MpsSection::name;
  if (is_one_of(word, {"OBJSENSE", "OBJSENS"})) return MpsSection::objective_sense;
  if (same_word(word, "OBJNAME")) return MpsSection::objective_name;
  if (is_one_of(word, {"ROWS", "LAZYCONS", "USERCUTS"})) return MpsSection::rows;
  if (same_word(word, "COLUMNS")) return MpsSection::columns;
  if (same_word(word, "RHS")) return MpsSection::right_hand_side;
  if (same_word(word, "RANGES")) return MpsSection::ranges;
  if (same_word(word, "BOUNDS")) return MpsSection::bounds;
  if (same_word(word, "SOS")) return MpsSection::sets;
  if (same_word(word, "INDICATORS")) return MpsSection::indicators;
  if (same_word(word, "ENDATA")) return MpsSection::end;
  if (is_one_of(word,
                {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "GENCONS", "PWLOBJ"})) {
    return MpsSection::nonlinear;
  }
  return std::nullopt;
}

MpsLayout detect_mps_layout(TextWindows windows) {
  MpsSection section = MpsSection::name;
  for (std::string_view text; section != MpsSection::end;) {
    if (text.empty()) text = windows.next();
    if (text.empty()) break;
    std::string_view line = take_line(text);
    if (line.empty() || line.front() == '*') continue;
    if (!is_blank(line.front())) {
      section = mps_section_named(take_word(line)).value_or(section);
    } else if (section >= MpsSection::rows && !keeps_to_columns(line, section) &&
               !trimmed(line).empty()) {
      return MpsLayout::free;
    }
  }
  return section >= MpsSection::rows ? MpsLayout::fixed : MpsLayout::free;
}

void MpsCard::take_from(std::string_view& text) {
  std::size_t edge_count = 0;
  std::uint64_t in_word = 0;
  for (std::string_view rest = text;; rest.remove_prefix(ByteMasks::width)) {
    const ByteMasks masks = masks_of(rest);
    const std::uint64_t filled = masks.filled_before_newline();
    std::uint64_t edges = filled ^ (filled << 1 | in_word);
    if (rest.data() == text.data()) {
      depends_on_layout_ = may_have_blanks_in_names(filled, edges);
      word_starts_ = filled & edges;
    }
    for (; edges != 0 && edge_count < edges_.size(); edges &= edges - 1) {
      edges_[edge_count++] = rest.data() + std::countr_zero(edges);
    }
    in_word = filled >> (ByteMasks::width - 1);
    if (masks.newlines != 0) {
      line_ = {text.data(), rest.data() + std::countr_zero(masks.newlines)};
      break;
    }
  }
  size_ = static_cast<int>(edge_count / 2);
  depends_on_layout_ |= line_.size() > second_number_field.first + second_number_field.width;
  text.remove_prefix(std::min(line_.size() + 1, text.size()));
}

std::string without_blanks(std::string_view field) {
  std::string joined(field);
  std::erase(joined, ' ');
  return joined;
}

std::string_view MpsCard::parted_number() const {
  std::string_view found;
  for (const FieldColumns columns : {second_number_field, first_number_field}) {
    const std::string_view field = field_at(line_, columns);
    if (!is_among(' ', field)) continue;
    const bool fits = field == field_at(line_, {columns.first, strict_number_width});
    if (!fits || !parse_number(without_blanks(field))) return {};
    found = field;
  }
  return found;
}

void MpsCard::split_at_columns() {
  size_ = 0;
  for (const FieldColumns columns : {code_field, first_name_field, second_name_field,
                                     first_number_field, third_name_field, second_number_field}) {
    const std::string_view field = field_at(line_, columns);
    if (field.empty() && columns.first != first_name_field.first) continue;
    edges_[2 * size_] = field.data();
    edges_[2 * size_++ + 1] = end_of(field);
  }
}

}  // namespace lp_solve
