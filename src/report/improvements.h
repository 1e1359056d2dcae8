// Observers that show each improved solution.
#pragma once

#include <vector>

#include "lp_solve/observer.h"
#include "report/json_report.h"
#include "report/log.h"
#include "report/sections.h"
#include "report/stopwatch.h"

namespace lp_solve {

// -i: the objective and the variables, flushed at once.
class ImprovementPrinter : public Observer {
 public:
  ImprovementPrinter(Output& out, Log& log, const Sections& sections)
      : out_(out), log_(log), sections_(sections) {}

  void on_solution(const SolutionEvent& event) override;

 private:
  Output& out_;
  Log& log_;
  Sections sections_;
};

// -i with --json: the solutions wait for the document.
class ImprovementCollector : public Observer {
 public:
  explicit ImprovementCollector(std::vector<ImprovedSolution>& solutions) : solutions_(solutions) {}

  void on_solution(const SolutionEvent& event) override {
    solutions_.push_back({event.objective, *event.values});
    if (event.exact != nullptr) solutions_.back().exact = *event.exact;
  }

 private:
  std::vector<ImprovedSolution>& solutions_;
};

// -R: the time and the objective, in the words of lp_solve 5.5.
class ImprovementLog : public Observer {
 public:
  ImprovementLog(Log& log, const NumberFormat& numbers) : log_(log), numbers_(numbers) {}

  void on_solution(const SolutionEvent& event) override;

 private:
  Log& log_;
  const NumberFormat& numbers_;
  Stopwatch stopwatch_;
  bool first_ = true;
};

}  // namespace lp_solve
