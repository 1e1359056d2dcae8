// A neighbourhood is a part of the problem around a centre, which is small enough for a sub-MIP and
// likely to hold good solutions. It fixes some integer columns at the centre's values, and leaves
// these free:
//
//   RENS             the roundings of an LP's optimum, which is the centre (Berthold 2014)
//   RINS             those on which an LP's optimum and the incumbent differ (Danna, Rothberg and
//                    Le Pape 2005)
//   crossover        those on which another solution and the incumbent differ (Rothberg 2007)
//   graph            those that the fewest and shortest rows link to a few that differ
//   mutation         a random few of the raised ones, and many that rest at their lower bounds. So
//                    some items, jobs or stops are taken out, and may go anywhere (Shaw 1998)
//   local mutation   the same, but the raised ones are near each other
//
// Each kind learns from its sub-MIPs how many more columns, or fewer, to leave free (Hendel 2022).
#pragma once

#include <optional>

#include "mip/heuristics/fixer.h"
#include "model/formulation.h"
#include "util/random.h"

namespace lp_solve {

enum class NeighbourhoodRule { rens, differences, graph, mutation, local_mutation };

class NeighbourhoodSize {
 public:
  // Returns how many of the candidates to leave free.
  int free_count(int first_guess, int candidates);

  // Frees more columns next time. Call it when a sub-MIP was searched to the end in vain. Returns
  // false if the neighbourhood is as wide as it may get.
  bool widen(int steps = 1);
  // Frees fewer columns next time. Call it when a sub-MIP was too hard.
  void narrow(int steps = 1);

 private:
  bool was_widest_ = false;
  double factor_ = 1;  // free columns, as a multiple of the first guess
};

struct NeighbourhoodCentre {
  const ColVector<double>& values;
  // An LP's optimum or a second solution, and some LP's reduced costs. Either may be empty.
  const ColVector<double>& other_values;
  const ColVector<double>& reduced_costs;
};

// Returns the bounds of a sub-MIP, if there is one worth solving.
std::optional<ColumnBounds> choose_neighbourhood(NeighbourhoodRule rule,
                                                 const NeighbourhoodCentre& centre,
                                                 NeighbourhoodSize& size,
                                                 const Formulation& formulation, Fixer& fixer,
                                                 Random& random);

}  // namespace lp_solve
