#include "lp/sifting.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

constexpr int most_sifting_rounds = 200;
// More columns make fewer rounds and more expensive pivots.
constexpr std::size_t first_columns_per_row = 3;
constexpr std::size_t idle_columns_per_row = 2;
constexpr std::size_t fewest_new_columns = 100;

using Ranked = std::vector<std::pair<double, Var>>;

void keep_lowest(Ranked& ranked, std::size_t count) {
  if (ranked.size() <= count) return;
  std::nth_element(ranked.begin(), ranked.begin() + count, ranked.end());
  ranked.resize(count);
}

class Sifter {
 public:
  explicit Sifter(Engine& engine)
      : engine_(engine),
        lp_(engine.lp()),
        statuses_(engine.vertex().statuses()),
        inside_(lp_.structural_count),
        duals_(lp_.row_count()) {}

  void run() {
    choose_first_columns();
    double objective = infinity;
    for (int round = 0; round < most_sifting_rounds; ++round) {
      Engine narrow = make_narrow_engine(round);
      const SimplexMethod method =
          objective < infinity ? SimplexMethod::primal : SimplexMethod::dual;
      const LpStatus status = narrow.solve({}, method, Distance::far);
      engine_.monitor().charge(narrow.monitor().pivots(), narrow.work() + 2 * lp_.work_per_pass());
      engine_.monitor().report_progress();
      if (status != LpStatus::optimal && status != LpStatus::infeasible) break;
      keep_basis(narrow);
      keep_duals(narrow, status);
      // Putting columns out only after progress rules out a cycle.
      if (status == LpStatus::optimal && narrow.vertex().objective() < objective) {
        objective = narrow.vertex().objective();
        put_out_idle_columns(narrow.vertex());
      }
      if (!let_in_attractive_columns(status == LpStatus::optimal)) break;
    }
    engine_.vertex().set_basis(statuses_);
  }

 private:
  double resting_value(Var var) const {
    if (statuses_[var] == BasisStatus::at_zero) return 0;
    return statuses_[var] == BasisStatus::at_upper ? lp_.upper[var] : lp_.lower[var];
  }

  // For each row, the columns that serve it most cheaply. Short columns serve as slacks, and keep
  // the narrow LP feasible.
  void choose_first_columns() {
    RowVector<Ranked> cheapest(lp_.row_count());
    for (const Var var : lp_.structurals()) {
      const SparseLine<Row> column = lp_.column(var);
      inside_[var] = column.size() <= 1 || statuses_[var] == BasisStatus::at_zero;
      const std::pair<double, Var> rank{lp_.cost[var] / std::max(column.size(), 1), var};
      for (const auto [row, value] : column) {
        Ranked& best = cheapest[row];
        if (best.size() == first_columns_per_row) {
          if (rank >= best.back()) continue;
          best.pop_back();
        }
        best.insert(std::upper_bound(best.begin(), best.end(), rank), rank);
      }
    }
    for (const Ranked& best : cheapest) {
      for (const auto& [rank, var] : best) inside_[var] = true;
    }
  }

  Engine make_narrow_engine(int round) {
    StandardForm narrow;
    narrow.cost_unit = lp_.cost_unit;
    VarMatrix matrix;
    RowVector<double> outside_activity(lp_.row_count());
    VarVector<BasisStatus> statuses;
    members_.clear();
    for (const Var var : lp_.structurals()) {
      if (inside_[var]) {
        members_.push_back(var);
        matrix.add_line(lp_.column(var));
        narrow.add_var(lp_.cost[var], lp_.lower[var], lp_.upper[var], lp_.unit[var]);
      } else if (const double value = resting_value(var); value != 0) {
        for (const auto [row, entry] : lp_.column(var)) outside_activity[row] += entry * value;
      }
    }
    narrow.structural_count = narrow.var_count();
    for (const Row row : lp_.rows()) {
      const Var var = lp_.logical(row);
      members_.push_back(var);
      narrow.add_var(0, lp_.lower[var] - outside_activity[row],
                     lp_.upper[var] - outside_activity[row], lp_.unit[var]);
    }
    narrow.matrix = with_logicals(std::move(matrix), lp_.row_count());
    for (const Var var : members_) statuses.push_back(statuses_[var]);

    Engine engine(std::move(narrow), engine_.options(), round, engine_.monitor().stop());
    engine.monitor().set_work_limit(engine_.monitor().work_left());
    engine.vertex().set_basis(statuses);
    return engine;
  }

  void keep_basis(const Engine& narrow) {
    for (const Var var : narrow.lp().vars()) statuses_[members_[var]] = narrow.vertex().status(var);
  }

  void keep_duals(const Engine& narrow, LpStatus status) {
    for (const Row row : lp_.rows()) {
      const Var logical = narrow.lp().logical(row);
      if (status == LpStatus::infeasible) {
        duals_[row] = narrow.infeasibility_proof()[row];
      } else {
        duals_[row] =
            narrow.vertex().tableau().is_basic(logical) ? 0 : narrow.vertex().reduced_cost(logical);
      }
    }
  }

  void put_out_idle_columns(const Vertex& narrow) {
    Ranked idle;
    for (const Var var : narrow.lp().structurals()) {
      if (narrow.tableau().is_basic(var) || narrow.freedom(var) == Freedom::both ||
          resting_value(members_[var]) != 0)
        continue;
      inside_[members_[var]] = false;
      idle.emplace_back(std::abs(narrow.reduced_cost(var)), members_[var]);
    }
    keep_lowest(idle, idle_columns_per_row * lp_.row_count());
    for (const auto& [rank, var] : idle) inside_[var] = true;
  }

  // Without costs the duals are a proof of infeasibility, and the attractive columns those that
  // break it.
  bool let_in_attractive_columns(bool with_costs) {
    Ranked attractive;
    for (const Var var : lp_.structurals()) {
      if (inside_[var]) continue;
      const double reduced_cost = (with_costs ? lp_.cost[var] : 0) - lp_.column(var).dot(duals_);
      const double gain = statuses_[var] == BasisStatus::at_upper ? reduced_cost : -reduced_cost;
      if (gain <= engine_.vertex().dual_tolerance(var) || lp_.lower[var] == lp_.upper[var])
        continue;
      attractive.emplace_back(-gain * gain / (1 + lp_.column(var).size()), var);
    }
    keep_lowest(attractive, fewest_new_columns + lp_.row_count());
    for (const auto& [rank, var] : attractive) inside_[var] = true;
    return !attractive.empty();
  }

  Engine& engine_;
  const StandardForm& lp_;
  VarVector<BasisStatus> statuses_;
  VarVector<bool> inside_;
  std::vector<Var> members_;  // by the narrow LP's variable
  RowVector<double> duals_;
};

}  // namespace

void sift(Engine& engine) { Sifter(engine).run(); }

}  // namespace lp_solve
