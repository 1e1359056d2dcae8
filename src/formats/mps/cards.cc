#include "formats/mps/cards.h"

#include <algorithm>

#include "formats/text/words.h"

namespace lp_solve {
namespace {

struct FieldColumns {
  std::size_t first;  // counting from 0
  std::size_t width;
};

// Numbers get the blank columns that follow them, which many writers run into. Columns 73 and up
// hold a punched card's sequence number.
constexpr FieldColumns code_field{1, 2};
constexpr FieldColumns first_name_field{4, 8};
constexpr FieldColumns second_name_field{14, 8};
constexpr FieldColumns first_number_field{24, 14};
constexpr FieldColumns third_name_field{39, 8};
constexpr FieldColumns second_number_field{49, 22};
constexpr std::array<std::size_t, 9> columns_between_fields{3, 12, 13, 22, 23, 38, 47, 48, 71};

std::string_view field_at(std::string_view line, FieldColumns field) {
  return trimmed(line.substr(std::min(field.first, line.size()), field.width));
}

bool keeps_to_columns(std::string_view line, MpsSection section) {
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
              is_one_of(field_at(line, code_field), {"FR", "MI", "PL", "BV", "SC"}));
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
  if (same_word(word, "ENDATA")) return MpsSection::end;
  if (is_one_of(word, {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "INDICATORS",
                       "GENCONS", "PWLOBJ"})) {
    return MpsSection::nonlinear;
  }
  return std::nullopt;
}

MpsLayout detect_mps_layout(std::string_view text) {
  if (text.find('\t') != std::string_view::npos) return MpsLayout::free;
  MpsSection section = MpsSection::name;
  while (!text.empty() && section != MpsSection::end) {
    std::string_view line = take_line(text);
    if (line.empty() || line.front() == '*') continue;
    if (line.front() != ' ') {
      section = mps_section_named(take_word(line)).value_or(section);
    } else if (section >= MpsSection::rows && !keeps_to_columns(line, section) &&
               !trimmed(line).empty()) {
      return MpsLayout::free;
    }
  }
  return section >= MpsSection::rows ? MpsLayout::fixed : MpsLayout::free;
}

MpsCard::MpsCard(std::string_view line, MpsLayout layout) {
  if (layout == MpsLayout::fixed && line.starts_with(' ')) {
    split_at_columns(line);
  } else {
    split_at_blanks(line);
  }
}

void MpsCard::split_at_columns(std::string_view line) {
  const auto keep_if_filled = [&](FieldColumns columns) {
    fields_[size_] = field_at(line, columns);
    if (!fields_[size_].empty()) ++size_;
  };
  keep_if_filled(code_field);
  fields_[size_++] = field_at(line, first_name_field);
  keep_if_filled(second_name_field);
  keep_if_filled(first_number_field);
  keep_if_filled(third_name_field);
  keep_if_filled(second_number_field);
  if (size_ == 1 && fields_[0].empty()) size_ = 0;
}

void MpsCard::split_at_blanks(std::string_view line) {
  for (std::string_view& field : fields_) {
    field = take_word(line);
    if (field.empty()) return;
    ++size_;
  }
}

}  // namespace lp_solve
