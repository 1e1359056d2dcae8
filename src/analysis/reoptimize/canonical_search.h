// Finds the canonical optimum of a problem that needs a search. Column by column, it asks for an
// optimum that is nearer to zero there, and then fixes the column. Each question is an ordinary
// solve of a problem with tighter bounds, so presolve and symmetry may drop any optima they like.
//
// Most models have few optima. So it first finds the integer columns on which all optima agree, and
// fixes them at one stroke. Often the optima that are left can then simply be listed.
#pragma once

#include "analysis/reoptimize/optimal_points.h"

namespace lp_solve {

// `last_stage` is the problem with its last objective, and with rows that hold the earlier ones.
// `optimum` is optimal for it.
Point canonical_optimum(const Problem& problem, const Preferences& preferences, Problem last_stage,
                        const ColVector<double>& optimum, Reoptimizer& reoptimizer);

}  // namespace lp_solve
