// The search leaves the objective's constant out, so that it takes the same steps whatever that
// constant is. These parts take it out of what goes in, and put it back into what comes out.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "mip/search_result.h"

namespace lp_solve {

// Lowers the objective limit and the target by the constant, and rounds them up.
Options without_constant(Options options, double constant);

// `problem` is the one with its constant.
SearchResult with_constant(SearchResult result, const Problem& problem);

class ConstantRestorer : public Observer {
 public:
  ConstantRestorer(Observer& target, double constant) : target_(target), constant_(constant) {}

  void on_phase(const PhaseEvent& event) override { target_.on_phase(event); }
  void on_warning(std::string_view message) override { target_.on_warning(message); }
  void on_round(const RoundEvent& event) override { target_.on_round(event); }
  void on_solution(const SolutionEvent& event) override;
  void on_progress(const ProgressEvent& event) override;

 private:
  Observer& target_;
  double constant_;
};

}  // namespace lp_solve
