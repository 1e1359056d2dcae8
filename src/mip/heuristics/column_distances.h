// Distances between columns in the graph of the matrix, where crossing a row costs about its
// length. Columns that are near each other tend to belong to one machine, period or place.
#pragma once

#include <span>

#include "model/formulation.h"
#include "util/random.h"

namespace lp_solve {

// Returns each column's distance from the nearest start, by Dijkstra's algorithm. The lengths are
// perturbed, and so are the columns of one row, so that no two calls give the same order.
ColVector<double> distances_from(std::span<const Col> starts, const Formulation& formulation,
                                 Random& random);

}  // namespace lp_solve
