#include "certificate/proof_search.h"

#include <utility>
#include <vector>

#include "exact/enclosing_problem.h"
#include "mip/exact_cutoff.h"
#include "mip/node/node_solver.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// A path that is this much deeper than there are columns is taken to go on for ever.
constexpr int endless_depth = 10'000;

// A technique may run only if the proof can state what it deduces.
Options options_of_a_proof() {
  Options options;
  options.exact = true;
  Techniques& techniques = options.search.techniques = no_techniques();
  techniques.objective_step = techniques.strong_branching = true;
  return options;
}

class ProofSearch {
 public:
  ProofSearch(const ProvedProblem& problem, const ExactProblem& numbers, NodeSolver& solver,
              ViprWriter& writer, const StopCondition& stop)
      : problem_(problem),
        solver_(solver),
        subproblem_(solver.subproblem()),
        writer_(writer),
        stop_(stop),
        bounds_(problem, subproblem_.propagator(), writer),
        leaves_(problem, numbers, subproblem_, bounds_, writer, stop) {}

  std::optional<Conclusion> run(SearchLimits limits) {
    const int max_depth = endless_depth + problem_.col_bounds.size();
    for (Child child; !limits.are_reached(statistics()) && !stop_.reached();) {
      const NodeResult node = solver_.solve(child);
      if (node.is_left_open() || child.depth > max_depth) break;
      if (node.outcome == NodeResult::Outcome::branched) {
        subproblem_.store_basis(splits_.emplace_back(Split{node.children}).basis);
      } else {
        std::optional<Conclusion> conclusion = leaves_.prove();
        if (!conclusion || !climb(*conclusion)) return conclusion;
      }
      child = enter_next_child();
    }
    return std::nullopt;
  }

  Statistics statistics() const {
    return solver_.statistics() + Statistics{.work = leaves_.work()};
  }

 private:
  // A branching on the path to the present node. Its level is its place, counted from 1.
  struct Split {
    std::array<Child, 2> children;
    StoredBasis basis{};
    Fact assumption{};  // of the child that is being searched
    std::optional<ViprWriter::Case> first_case{};
    bool is_first_absurd = true;
  };

  // Carries a leaf's conclusion up, and says whether a split on the way still has a child to
  // search. A conclusion that does not rest on a split's assumption holds for both its children.
  bool climb(Conclusion& conclusion) {
    for (; !splits_.empty(); splits_.pop_back()) {
      Split& split = splits_.back();
      const int level = static_cast<int>(splits_.size());
      if (!conclusion.fact.rests_on(level)) continue;
      const ViprWriter::Case present{split.assumption, conclusion.fact};
      if (!split.first_case) {
        split.first_case = present;
        split.is_first_absurd = conclusion.is_absurd;
        return true;
      }
      conclusion.is_absurd = conclusion.is_absurd && split.is_first_absurd;
      conclusion.fact = writer_.join(statement_of(conclusion.is_absurd, problem_),
                                     *split.first_case, present, level);
    }
    return false;
  }

  Child enter_next_child() {
    Split& split = splits_.back();
    const int level = static_cast<int>(splits_.size());
    Child child = split.children[split.first_case ? 1 : 0];
    child.is_only_child = false;  // strong branching has left no proof of that
    subproblem_.backtrack(level - 1);
    bounds_.forget_undone();
    solver_.enter(child);
    if (split.first_case) subproblem_.restore_basis(split.basis);

    const Branching& branching = child.branching;
    const ExactLine<Col> column{{branching.col, 1}};
    split.assumption = writer_.assume(child.direction == down
                                          ? Statement::bound(column, Side::upper, branching.below)
                                          : Statement::bound(column, Side::lower, branching.above),
                                      level);
    bounds_.assume_last_change(split.assumption);
    return child;
  }

  const ProvedProblem& problem_;
  NodeSolver& solver_;
  Subproblem& subproblem_;
  ViprWriter& writer_;
  StopCondition stop_;
  DerivedBounds bounds_;
  LeafProver leaves_;
  std::vector<Split> splits_;
};

}  // namespace

std::optional<Conclusion> search_for_proof(const ProvedProblem& problem, ViprWriter& writer,
                                           SearchLimits limits, const StopCondition& stop,
                                           Statistics& statistics) {
  const ExactProblem numbers = problem.numbers();
  EnclosingProblem enclosing(problem.kinds, numbers);
  const Formulation formulation(std::move(enclosing.problem));
  const Options options = options_of_a_proof();
  ObjectiveCutoff cutoff(formulation.problem, options.search);
  cutoff.make_exact(ExactCutoff(ExactGrid::of_solutions(problem.kinds, numbers), options.search));
  if (problem.optimum) cutoff.set_best(solution_at({*problem.optimum, {}}));
  const PresolveChain no_presolve;
  SolutionChecker checker(formulation.problem, no_presolve, stop);
  checker.make_exact(numbers);
  const DebugSolution no_debug_solution(formulation.problem, {}, cutoff);

  NodeSolver solver(formulation, options, cutoff, checker, no_debug_solution, stop);
  solver.make_exact(numbers, stop);
  solver.set_reliability(full_reliability);
  solver.subproblem().lp().stop_after(limits.work);
  if (enclosing.encloses) solver.subproblem().load_propagation({}, nullptr);
  ProofSearch search(problem, numbers, solver, writer, stop);
  std::optional<Conclusion> conclusion = search.run(limits);
  statistics += search.statistics();
  return conclusion;
}

}  // namespace lp_solve
