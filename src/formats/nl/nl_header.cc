#include "formats/nl/nl_header.h"

#include <algorithm>
#include <array>

namespace lp_solve {
namespace {

constexpr int most_nl_options = 9;
constexpr int option_with_bound_tolerance = 3;
constexpr int big_endian_arithmetic = 2;

// Older writers leave out the later counts, which are then 0.
template <std::size_t Count>
std::array<int, Count> read_counts(NlCursor& cursor, std::size_t fewest) {
  std::array<int, Count> counts{};
  for (std::size_t k = 0; k < Count && (k < fewest || !cursor.at_end_of_line()); ++k) {
    counts[k] = cursor.integer();
    if (counts[k] < 0) cursor.fail({"a count cannot be negative"});
  }
  cursor.skip_line();
  return counts;
}

void read_nl_options(NlCursor& cursor, NlFile& file) {
  const char form = cursor.letter();
  if (form != 'g' && form != 'b') cursor.fail({"an .nl file must begin with 'g' or 'b'"});
  const int count = cursor.at_end_of_line() ? 0 : cursor.integer();
  if (count < 0 || count > most_nl_options) cursor.fail({"there can be at most 9 options"});
  for (int k = 0; k < count; ++k) file.options.push_back(cursor.integer());
  if (count >= 2 && file.options[1] == option_with_bound_tolerance) {
    file.bound_tolerance = cursor.real();
  }
  cursor.skip_line();
}

// The columns come in groups, each of which ends with its integer ones: those in nonlinear parts of
// both rows and objectives, of rows only, of objectives only, and the rest. A writer may fill the
// first three although nothing is nonlinear.
void read_column_kinds(NlCursor& cursor, Model& model, const std::array<int, 3>& nonlinear) {
  const auto [in_rows, in_objectives, in_both] = nonlinear;
  const std::array<int, 5> counts = read_counts<5>(cursor, 2);
  const std::array ends{in_both, in_rows, std::max(in_rows, in_objectives), model.col_count()};
  const std::array<std::int64_t, 4> integer_counts{counts[2], counts[3], counts[4],
                                                   std::int64_t{counts[0]} + counts[1]};
  int start = 0;
  for (std::size_t group = 0; group < ends.size(); start = ends[group++]) {
    if (ends[group] > model.col_count() || integer_counts[group] > ends[group] - start) {
      cursor.fail({"the kinds of variable add up to more than their number"});
    }
    std::fill_n(model.is_integer.begin() + (ends[group] - integer_counts[group]),
                integer_counts[group], true);
  }
}

}  // namespace

NlHeader read_nl_header(NlCursor& cursor, NlFile& file) {
  read_nl_options(cursor, file);
  const auto [cols, rows, objectives] = read_counts<3>(cursor, 3);
  // Each of them takes at least a byte further on, so no count can ask for more memory than that.
  if (std::int64_t{cols} + rows + objectives > static_cast<std::int64_t>(cursor.size())) {
    cursor.fail({"the file is too short for so many variables, constraints and objectives"});
  }
  for (int k = 0; k < rows; ++k) file.model.add_row(-infinity, infinity);
  for (int k = 0; k < cols; ++k) file.model.add_column(0, -infinity, infinity);

  read_counts<2>(cursor, 2);  // nonlinear rows and objectives, which are refused where they stand
  read_counts<2>(cursor, 2);  // network rows, which are rows like any other
  const std::array<int, 3> nonlinear_cols = read_counts<3>(cursor, 2);
  const int arithmetic = read_counts<3>(cursor, 2)[2];
  if (arithmetic > big_endian_arithmetic) cursor.fail({"the numbers are not in IEEE format"});
  read_column_kinds(cursor, file.model, nonlinear_cols);
  const auto [nonzeros, objective_terms] = read_counts<2>(cursor, 2);
  const auto [row_name_length, col_name_length] = read_counts<2>(cursor, 2);
  read_counts<5>(cursor, 3);  // defined variables
  cursor.end_header(arithmetic == big_endian_arithmetic);
  return {objectives, nonzeros, objective_terms, row_name_length > 0 || col_name_length > 0};
}

}  // namespace lp_solve
