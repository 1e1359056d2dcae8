// The lines of an MPS file, cut into fields. In the fixed layout a field is a range of columns, so
// a name may hold blanks or be left out; in the free layout blanks separate the fields.
#pragma once

#include <array>
#include <optional>
#include <string_view>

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
MpsLayout detect_mps_layout(std::string_view text);

class MpsCard {
 public:
  // Of the fixed layout's blank fields only the first name is kept, as an empty field.
  MpsCard(std::string_view line, MpsLayout layout);

  int size() const { return size_; }
  std::string_view operator[](int field) const { return fields_[field]; }
  std::string_view back() const { return fields_[size_ - 1]; }

 private:
  void split_at_columns(std::string_view line);
  void split_at_blanks(std::string_view line);

  // One more than any line may have, so that a surplus shows.
  std::array<std::string_view, 7> fields_;
  int size_ = 0;
};

}  // namespace lp_solve
