// Runs the separators on an LP's point. Each has its own share of the work that a round allows: the
// share halves after a round in which none of its cuts came to bind, and doubles after any other.
//
// A round is a list of independent jobs, whose cuts are joined in a fixed order. Where they
// may be shared out, a separator that was expensive in the last round is split into several.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "lp/simplex/simplex.h"
#include "mip/cliques/implications.h"
#include "mip/cuts/cut_options.h"
#include "mip/cuts/cut_rows.h"
#include "mip/cuts/flow_network.h"
#include "mip/cuts/row_cutter.h"
#include "util/job_runner.h"
#include "util/random.h"
#include "util/slice.h"
#include "util/stop_condition.h"

namespace lp_solve {

// All that cuts are derived from. Bounds may tighten and the tables grow between rounds.
struct CutSources {
  BoundedProblem model;
  const Implications& implications;
};

struct SeparationLimits {
  std::int64_t work;  // for a separator with a full share
  int cut_size;
  int path_rows;
};

class Separators {
 public:
  Separators(CutOptions options, const StopCondition& stop, JobRunner run_jobs = {});

  // Looks for the model's flow network, unless that is done or not needed. Copies share the result.
  void find_network(const BoundedProblem& model);
  // Returns the cuts of one round. The values must be the LP's optimum.
  std::vector<Cut> separate(const CutSources& sources, Simplex& simplex, const CutRows& rows,
                            const ColVector<double>& values, const SeparationLimits& limits);
  // Adjusts the separators' shares, given the origins of the round's new cuts that bind.
  void reward(std::span<const Separator> binding);

  std::int64_t work() const { return work_; }

 private:
  struct Job {
    Separator separator{};
    Slice slice;
    std::uint64_t seed = 0;  // the same for all slices of a separator
    std::int64_t work_limit = 0;
    double expected_work = 0;
    std::vector<Cut> found{};
    std::int64_t work = 0;
    std::int64_t lp_work = 0;  // the part of it that the LP has counted
  };

  bool is_enabled(Separator separator) const;
  double expected_work(Separator separator, double full_work) const;
  bool pays_to_share(double full_work) const;
  std::vector<Job> plan(const LpView& view, double full_work, bool is_shared);
  void run(Job& job, const LpView& view, const CliqueTable& cliques, Simplex& simplex,
           const SeparationLimits& limits) const;
  void cut_row_sums(Job& job, const LpView& view, Simplex& simplex,
                    const SeparationLimits& limits) const;

  CutOptions options_;
  StopCondition stop_;
  JobRunner run_jobs_;
  Random random_;
  std::shared_ptr<const FlowNetwork> network_;  // null until the first round has looked for one
  IndexedVector<Separator, double> shares_;
  IndexedVector<Separator, double> used_shares_;  // of its limit, by each in the last round
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
