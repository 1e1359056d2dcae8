#include "report/model_statistics.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "formats/text/numbers.h"
#include "formats/writing/row_form.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t listed_extremes = 5;

// A cost has no row, and a right-hand side has no column.
struct PlacedNumber {
  Row row;
  Col col;
  double value;
};

// The first nonzero number of each of the few smallest and largest magnitudes, extreme ones first.
class Extremes {
 public:
  void consider(const PlacedNumber& number) {
    if (number.value == 0) return;
    insert(smallest_, number, 1);
    insert(largest_, number, -1);
  }

  const std::vector<PlacedNumber>& smallest() const { return smallest_; }
  const std::vector<PlacedNumber>& largest() const { return largest_; }

 private:
  static void insert(std::vector<PlacedNumber>& list, const PlacedNumber& number, double sign) {
    const auto rank = [sign](const PlacedNumber& item) { return sign * std::abs(item.value); };
    const auto place = std::ranges::lower_bound(list, rank(number), {}, rank);
    if (place != list.end() && rank(*place) == rank(number)) return;
    list.insert(place, number);
    if (list.size() > listed_extremes) list.pop_back();
  }

  std::vector<PlacedNumber> smallest_;
  std::vector<PlacedNumber> largest_;
};

std::string describe(const PlacedNumber& number, const Style& style) {
  const std::string value = style.numbers.fixed(number.value, 8);
  if (number.row == no_row) return concat("c(", style.labels(number.col), ") = ", value);
  if (number.col == no_col) return concat("b(", style.labels(number.row), ") = ", value);
  return concat("A(", style.labels(number.row), ", ", style.labels(number.col), ") = ", value);
}

void print_extremes(Output& out, std::string_view title, const Extremes& extremes,
                    const Style& style) {
  out << '\n' << title << ":\n";
  for (std::size_t k = 0; k < extremes.smallest().size(); ++k) {
    out << Left{describe(extremes.smallest()[k], style), 39} << ' '
        << describe(extremes.largest()[k], style) << '\n';
  }
}

void print_counts(Output& out, const Model& model) {
  ColVector<bool> in_a_set(model.col_count());
  for (const SpecialOrderedSet& set : model.sets) {
    for (const Entry<Col>& member : set.members) in_a_set[member.index] = 1;
  }
  const int nonzeros = model.matrix.nonzero_count();
  const double cells = static_cast<double>(model.row_count()) * model.col_count();
  out << concat("Constraints: ", model.row_count(), "\n")
      << concat("Variables  : ", model.col_count(), "\n")
      << concat("Integers   : ", std::ranges::count(model.is_integer, 1), "\n")
      << concat("Semi-cont  : ", std::ranges::count(model.is_semicontinuous, 1), "\n")
      << concat("SOS        : ", std::ranges::count(in_a_set, 1), "\n")
      << concat("Non-zeros  : ", nonzeros, "\tdensity=")
      << fixed_notation(100 * (nonzeros / std::max(cells, 1.0)), 6) << "%\n";
}

}  // namespace

void print_model_statistics(Output& out, const Model& model, const Style& style) {
  Extremes coefficients;
  Extremes costs;
  Extremes right_hand_sides;
  for (const Col col : model.cols()) {
    costs.consider({no_row, col, model.cost[col]});
    for (const auto [row, value] : model.matrix[col]) coefficients.consider({row, col, value});
  }
  for (const Row row : model.rows()) {
    const double value = row_form(model, row).right_hand_side;
    right_hand_sides.consider(
        {row, no_col, std::clamp(value, -written_infinity, written_infinity)});
  }

  print_counts(out, model);
  out << "\nAbsolute Ranges:\n\n       Minima                                  Maxima\n";
  print_extremes(out, "Matrix Coeficients", coefficients, style);  // as scripts for 5.5 spell it
  print_extremes(out, "Obj. Vector", costs, style);
  print_extremes(out, "RHS Vector", right_hand_sides, style);
}

}  // namespace lp_solve
