// The dense arithmetic of a supernodal factor, compiled for each instruction set and chosen at run
// time. A product is blocked for the registers and caches as by Goto and van de Geijn (2008). Its
// registers run across the entries of the result and never along a sum, and nothing is fused, so
// every version gives the same bits.
#pragma once

#include <vector>

namespace lp_solve {

constexpr int widest_panel = 128;

// Some columns of the factor, stored one after the other. Each has `height` entries, of which the
// first `width` lie in the rows of the panel's own pivots. A solve reads only the rows from
// `first_row` up to `end_row`, which hold either all of those or none.
struct PanelView {
  const double* values;
  int height;
  int width;
  int first_row = 0;
  int end_row = height;
};

// Stands for target[places[i], places[j]] -= sum over k of L[i, k] pivots[k] L[j, k], for j below
// `cols` and i from j up to `rows`. Entries above the target's diagonal may change too.
struct PanelUpdate {
  const double* source;  // L, whose columns lie `source_height` apart
  int source_height;
  const double* pivots;
  int depth;  // the number of columns of L; this and `cols` are at most `widest_panel`
  int rows;
  int cols;
  const int* places;  // rising
  double* target;
  int target_height;
  double* magnitudes;  // gains the magnitudes of the terms on the diagonal, by place
  double* scratch;     // of `panel_scratch_size` values
};

constexpr int panel_scratch_size = widest_panel * (widest_panel + 32);

struct PanelKernels {
  void (*update)(const PanelUpdate& update);
  // Subtracts factors[k] times each of the `count` columns before this one, and then scales it.
  void (*finish_column)(double* column, int size, int height, const double* factors, int count,
                        double scale);
  // These solve with the panel's columns of L, which has ones on its diagonal, and with their
  // transpose. The vector has an entry for each of the panel's rows.
  void (*solve_forward)(PanelView panel, double* vector);
  void (*solve_backward)(PanelView panel, double* vector);
};

// The widest version that this processor runs.
const PanelKernels& panel_kernels();

// Every version that this processor runs, the portable one first.
std::vector<const PanelKernels*> supported_panel_kernels();

}  // namespace lp_solve
