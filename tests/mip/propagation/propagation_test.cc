// The domain, propagation and conflicts, each against a plain recomputation or enumeration.
#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "mip/cliques/extraction.h"
#include "mip/conflicts/conflict_analysis.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

constexpr Structure pure_structures[] = {Structure::packing, Structure::knapsacks,
                                         Structure::general_integers};

bool meets_all(std::span<const Bound> bounds, const ColVector<double>& point) {
  return std::ranges::all_of(bounds, [&](Bound bound) { return bound.violation(point) <= 0; });
}

std::vector<Bound> bounds_of(const Domain& domain, const Problem& problem) {
  std::vector<Bound> bounds;
  for (const Col col : problem.cols()) {
    bounds.push_back(at_least(col, domain.lower(col)));
    bounds.push_back(at_most(col, domain.upper(col)));
  }
  return bounds;
}

// Decides on a random bound that splits a column's range, in a new level. False if all are fixed.
bool decide_at_random(Domain& domain, const Problem& problem, Random& random,
                      std::vector<Bound>& decisions) {
  std::vector<Col> open;
  for (const Col col : problem.cols()) {
    if (!domain.is_fixed(col)) open.push_back(col);
  }
  if (open.empty()) return false;
  const Col col = open[random.below(static_cast<int>(open.size()))];
  const Bound bound = at_most(col, random.integer(static_cast<int>(domain.lower(col)),
                                                  static_cast<int>(domain.upper(col)) - 1));
  decisions.push_back(random.chance(0.5) ? bound : negation(bound));
  domain.open_level();
  domain.tighten(decisions.back(), {});
  return true;
}

// Wanders up and down a tree, and calls `check(decisions)` after each propagation.
template <class Check>
void wander(Propagator& propagator, const Problem& problem, Random& random, Check check) {
  std::vector<Bound> decisions;
  for (int step = 0; step < 40 && propagator.propagate(); ++step) {
    const bool has_decided = decide_at_random(propagator.domain(), problem, random, decisions);
    const bool is_feasible = propagator.propagate();
    check(decisions);
    if (!has_decided || !is_feasible) {
      decisions.resize(random.below(static_cast<int>(decisions.size())));
      propagator.backtrack(static_cast<int>(decisions.size()));
    }
  }
}

TEST(Domain, StepsBackOverTheLocalChangesOfABound) {
  Problem problem;
  const Col col = problem.add_column(0, 0, 9);
  Domain domain(relaxed_bounds(problem));
  domain.tighten(at_least(col, 1), {});
  domain.open_level();
  domain.tighten(at_least(col, 2), {});
  domain.tighten(at_most(col, 8), {});
  domain.tighten(at_least(col, 3), {});
  EXPECT_EQ(domain.previous_local_change(3), 1);
  EXPECT_EQ(domain.previous_local_change(2), -1);
  EXPECT_EQ(domain.previous_local_change(1), -1);  // the one before it is global
}

TEST(Domain, BacktrackingRestoresBoundsAndClearsAFailure) {
  const Col x{0};
  Domain domain({{0}, {9}});
  domain.tighten(at_most(x, 8), {});
  domain.open_level();
  domain.tighten(at_least(x, 5), {});
  domain.tighten(at_most(x, 4), {});
  EXPECT_TRUE(domain.has_failed());
  EXPECT_EQ(domain.global_bounds().lower[x], 0);
  domain.backtrack(0);
  EXPECT_FALSE(domain.has_failed());
  EXPECT_EQ(domain.lower(x), 0);
  EXPECT_EQ(domain.upper(x), 8);
}

TEST(Propagation, AgreesWithAFreshStart) {
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Formulation formulation(small_model(pure_structures[seed % 3], random));
    Propagator propagator(formulation);
    propagator.load({}, nullptr);
    wander(propagator, formulation.problem, random, [&](const std::vector<Bound>& decisions) {
      Propagator fresh(formulation);
      for (const Bound bound : decisions) fresh.domain().tighten(bound, {});
      fresh.load({}, nullptr);
      ASSERT_EQ(fresh.propagate(), !propagator.domain().has_failed()) << seed;
      if (fresh.domain().has_failed()) return;
      EXPECT_EQ(bounds_of(fresh.domain(), formulation.problem),
                bounds_of(propagator.domain(), formulation.problem))
          << seed;
    });
  }
}

TEST(Propagation, KeepsEverySolutionWhileItLearnsConflicts) {
  int conflicts = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Formulation formulation(small_model(pure_structures[seed % 3], random));
    const std::vector<ColVector<double>> points = feasible_points(formulation.problem);
    const CliqueTable cliques = extract_cliques(formulation.within(formulation.bounds));
    Propagator propagator(formulation);
    propagator.load({}, seed % 2 == 0 ? &cliques : nullptr);
    ConflictAnalysis analysis(formulation);
    wander(propagator, formulation.problem, random, [&](const std::vector<Bound>& decisions) {
      const Domain& domain = propagator.domain();
      const bool has_conflict = domain.has_failed() && analysis.explain_failure(propagator);
      const std::vector<Bound> bounds = bounds_of(domain, formulation.problem);
      for (const ColVector<double>& point : points) {
        ASSERT_EQ(meets_all(decisions, point), !domain.has_failed() && meets_all(bounds, point));
        ASSERT_FALSE(has_conflict && meets_all(analysis.conflict(), point)) << seed;
      }
      if (has_conflict) propagator.conflicts().add(analysis.conflict());
      conflicts += static_cast<int>(has_conflict);
    });
  }
  EXPECT_GT(conflicts, 100);
}

TEST(Propagation, EndsThoughRowsRaiseEachOtherForEver) {
  Problem problem;
  const Col x = append_integer(problem, 0, 0, infinity);
  const Col y = append_integer(problem, 0, 0, infinity);
  append_row(problem, {{x, 1}, {y, -1}}, 1, infinity);
  append_row(problem, {{x, -1}, {y, 1}}, 1, infinity);
  const Formulation formulation(problem);
  Propagator propagator(formulation);
  propagator.load({}, nullptr);
  EXPECT_TRUE(propagator.propagate());
  EXPECT_LT(propagator.domain().trail_size(), 5000);
}

TEST(ConflictPool, DeducesTheLastBoundOfAConflict) {
  Domain domain({{0, 0, 0}, {5, 5, 5}});
  ConflictPool pool(3);
  pool.add(std::vector{at_least(Col{0}, 2), at_most(Col{1}, 3), at_least(Col{2}, 4)});
  EXPECT_FALSE(pool.advance(domain));
  domain.open_level();
  domain.tighten(at_least(Col{0}, 3), {});
  domain.tighten(at_most(Col{1}, 4), {});
  EXPECT_FALSE(pool.advance(domain));
  domain.tighten(at_most(Col{1}, 3), {});
  EXPECT_TRUE(pool.advance(domain));
  EXPECT_EQ(domain.upper(Col{2}), 3);
}

}  // namespace
}  // namespace lp_solve
