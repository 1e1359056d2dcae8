// The factorization L D L' of a sparse quasi-definite matrix, which exists for any order of the
// pivots, each with the sign of its entry on the diagonal (Vanderbei 1995). Only that diagonal
// changes from one factorization to the next.
//
// It is supernodal and left-looking (Ng and Peyton 1993). Each panel gathers its updates in one
// fixed order, so the bits do not depend on the number of threads.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "linalg/cholesky/factor_layout.h"
#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/panel_kernels.h"
#include "linalg/cholesky/supernodes.h"
#include "linalg/sliced_matrix.h"
#include "util/stop_condition.h"
#include "util/thread_team.h"

namespace lp_solve {

class LdlFactor {
 public:
  // The team must outlive the factor.
  LdlFactor(const SymmetricMatrix& matrix, Supernodes supernodes, ThreadTeam& team,
            const PanelKernels& kernels = panel_kernels());

  // No entry of the diagonal may be zero. A pivot that is lost in round-off is replaced by a larger
  // one. Returns false if it was stopped, and then nothing can be solved.
  bool factorize(std::span<const double> diagonal, const StopCondition& stop = {});
  // Replaces the right-hand side by the solution.
  void solve(std::span<double> vector);

  const FactorCost& cost() const { return supernodes_.cost; }

 private:
  using Panel = FactorLayout::Panel;

  // Aligned for the kernels, and not cleared: the first factorization touches it bit by bit.
  using Memory = std::unique_ptr<double, void (*)(void*)>;
  static Memory allocate(std::size_t count);

  struct alignas(64) Workspace {
    std::vector<int> place_of_row;  // in the panel at hand
    std::vector<int> places;
    Memory scratch;
    std::vector<double> magnitudes;  // of all the terms of each pivot
    std::vector<double> gathered;    // a panel's part of the vector in a solve
    std::int64_t unpolled = 0;       // multiplications since the stop was last polled
  };
  struct Run;

  double* values_of(const Panel& panel) { return values_.get() + panel.first_value; }
  bool compute_panel(int index, Run& run, Workspace& workspace);
  void load_panel(const Panel& panel, std::span<const double> diagonal, Workspace& workspace);
  double subtract_leaves(int col, double* column, const int* place_of_row) const;
  void prefetch(const FactorLayout::Source& source);
  std::int64_t update_panel(const Panel& panel, const FactorLayout::Source& source,
                            Workspace& workspace);
  void eliminate_panel(const Panel& panel, std::span<const double> diagonal, Workspace& workspace);
  void solve_core();
  void solve_forward(const Panel& panel, const std::vector<int>& all_rows, Workspace& workspace);
  void solve_backward(const Panel& panel, Workspace& workspace);
  void solve_forward_together(const Panel& panel);
  void solve_backward_together(const Panel& panel);
  template <class Job>
  void for_each_index(std::size_t count, Job job);

  Supernodes supernodes_;
  FactorLayout layout_;
  ThreadTeam& team_;
  const PanelKernels& kernels_;
  std::vector<Workspace> workspaces_;

  Memory values_;
  std::vector<double> pivots_;
  std::vector<double> inverse_leaf_pivots_;

  SlicedMatrix leaf_columns_;
  SlicedMatrix leaf_rows_;
  std::vector<double> leaf_vector_;
  std::vector<double> core_vector_;
};

}  // namespace lp_solve
