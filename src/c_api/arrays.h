// Rows and columns on their way from and to the caller's arrays.
#pragma once

#include <vector>

#include "c_api/classic_model.h"

namespace lp_solve {

// With no `columns` the values are dense, and with no `values` the row is empty.
std::vector<Entry<Col>> row_from(const ClassicModel& classic, int count, const double* values,
                                 const int* columns);

struct ColumnData {
  double cost = 0;
  std::vector<Entry<Row>> entries;
};
ColumnData column_from(const ClassicModel& classic, int count, const double* values,
                       const int* rows);

// The entries of a row, or the costs for row 0.
std::vector<Entry<Col>> entries_of_row(const ClassicModel& classic, int number);

// A dense array whose places from `first` to `last` are read from the text.
std::vector<double> array_from(ClassicModel& classic, const char* text, int first, int last);

}  // namespace lp_solve
