// The lines of an MPS file, cut into fields. In the fixed layout a field is a range of columns, so
// it may hold blanks, and a name may be left out; in the free layout blanks separate the fields.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/mps/fixed_fields.h"
#include "formats/text/windows.h"

namespace lp_solve {

enum class MpsSection {
  name,
  objective_sense,
  objective_name,
  rows,
  columns,
  right_hand_side,
  ranges,
  bounds,
  sets,
  indicators,
  end,
  nonlinear,  // any section that a linear model cannot have
};

std::optional<MpsSection> mps_section_named(std::string_view word);

// Readers of fixed MPS do not take OBJSENSE, so a maximum is written as the minimum of the negated
// objective. This first line lets our reader undo that.
constexpr std::string_view negated_objective_comment =
    "* lp_solve: the objective below is negated, to make a minimum of a maximum";

enum class MpsLayout { fixed, free };

// Fixed if every data line keeps to the columns and fills the fields that its section needs.
MpsLayout detect_mps_layout(TextWindows windows);

std::string without_blanks(std::string_view field);

class MpsCard {
 public:
  // Removes the first line from `text`, and cuts it at its blanks.
  void take_from(std::string_view& text);

  // False for nearly every line: both layouts then give it the same names.
  bool depends_on_layout() const { return depends_on_layout_; }

  // A number with blanks in it, such as `1.5E 02`, that the line has if its layout is fixed. It is
  // empty if there is none. The cheap test goes first.
  bool may_have_parted_number() const { return may_have_blanks_in_numbers(word_starts_); }
  std::string_view parted_number() const;

  // Cuts a data line again, at the fixed columns. Of the blank fields only the first name is kept.
  void split_at_columns();

  std::string_view line() const { return line_; }
  int size() const { return size_; }
  std::string_view operator[](int field) const {
    return {edges_[2 * field], edges_[2 * field + 1]};
  }
  std::string_view back() const { return (*this)[size_ - 1]; }

 private:
  // One more than any line may have, so that a surplus shows.
  static constexpr int most_fields = 7;

  std::string_view line_;
  std::array<const char*, 2 * most_fields> edges_{};  // the start and end of each field
  std::uint64_t word_starts_ = 0;                     // a bit for each of the first columns
  int size_ = 0;
  bool depends_on_layout_ = false;
};

}  // namespace lp_solve
