#include "c_api/arrays.h"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "c_api/boundary.h"
#include "formats/text/numbers.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

// Calls `take(number, value)` for each sparse entry, or each dense one that is not zero.
template <class Take>
void read_array(int count, const double* values, const int* numbers, int first, int last,
                Take take) {
  if (numbers != nullptr) {
    if (count < 0) throw std::invalid_argument(concat("the count is ", count));
    for (int k = 0; k < count; ++k) take(numbers[k], required(values)[k]);
  } else if (values != nullptr) {
    for (int number = first; number <= last; ++number) {
      if (values[number] != 0) take(number, values[number]);
    }
  }
}

}  // namespace

std::vector<Entry<Col>> row_from(const ClassicModel& classic, int count, const double* values,
                                 const int* columns) {
  std::vector<Entry<Col>> entries;
  entries.reserve(std::clamp(count, 0, classic.columns));
  read_array(count, values, columns, 1, classic.columns, [&](int number, double value) {
    entries.push_back({classic.col_at(number), value});
  });
  return entries;
}

ColumnData column_from(const ClassicModel& classic, int count, const double* values,
                       const int* rows) {
  ColumnData column;
  bool has_cost = false;
  read_array(count, values, rows, 0, classic.rows, [&](int number, double value) {
    if (number != 0) return column.entries.push_back({classic.row_at(number), value});
    if (has_cost) throw std::invalid_argument("the column has two costs");
    column.cost = value;
    has_cost = true;
  });
  return column;
}

std::vector<Entry<Col>> entries_of_row(const ClassicModel& classic, int number) {
  if (number != 0) return classic.model().entries(classic.row_at(number));
  std::vector<Entry<Col>> costs;
  for (const Col col : IndexRange<Col>(classic.columns)) {
    if (const double cost = classic.model().cost(col); cost != 0) costs.push_back({col, cost});
  }
  return costs;
}

std::vector<double> array_from(ClassicModel& classic, const char* text, int first, int last) {
  constexpr std::string_view blanks = " \t\r\n";
  std::vector<double> values(first);
  for (std::string_view rest = required(text); std::ssize(values) <= last;) {
    rest.remove_prefix(std::min(rest.find_first_not_of(blanks), rest.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(blanks));
    const std::optional<double> value = parse_number(word);
    if (!value) {
      classic.status = DATAIGNORED;
      throw std::invalid_argument(concat("the text needs ", counted(last - first + 1, "number")));
    }
    values.push_back(*value);
    rest.remove_prefix(word.size());
  }
  return values;
}

}  // namespace lp_solve
