// random_calls FIRST COUNT LIBRARY [OLD_LIBRARY]: puts liblpsolve55 through seeded sequences of
// calls.
//
// Alone, the library also gets bad arguments. Each of its solutions must meet the model, and match
// that of a model which is built afresh. Beside the library of lp_solve 5.5, every result must be
// the same, but for the faults of that library which `OldFault` lists, and each of those must be
// shown where it occurs.

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <new>

#include "call_session.h"

namespace lp_solve {
namespace {

constexpr int steps_in_a_sequence = 40;
constexpr double same_data = 1e-9;
constexpr double same_answer = 1e-6;
constexpr int patience = 5;  // seconds

enum OldFault {
  crash,
  infinite_optimum,
  stale_state,
  broken_row,
  missed_point,
  false_ray,
  fault_count
};
constexpr std::array<const char*, fault_count> fault_texts{
    "it crashes or hangs",
    "it calls an unbounded model optimal, with values of 1e30",
    "it answers otherwise than for the same model built afresh",
    "its solution breaks the model",
    "it misses a solution, which we show",
    "it calls a model unbounded, but with no objective finds no solution",
};

// Shared with the process that runs a sequence.
struct Tally {
  std::array<int, fault_count> faults{};
  int solves = 0;
  int optima = 0;
  int unique_optima = 0;
  int failures = 0;
};

struct Answer {
  int status = NOTRUN;
  std::vector<double> point;  // laid out as `best_solution` is

  bool agrees_with(const Answer& other) const {
    return status == other.status &&
           (status != OPTIMAL ||
            std::abs(point[0] - other.point[0]) <= same_answer * (1 + std::abs(point[0])));
  }
};

Answer answer_of(CallSession& s) {
  const int status = FUNCTION(s, solve)(s.lp);
  const double* const point = s.lp->best_solution;
  return {status, {point, point + 1 + s.rows() + s.columns()}};
}

enum class Variant { same, without_objective, boxed };

// Builds the model of `source` anew in the library of `target`, and solves it there.
Answer fresh_answer(const CallSession& source, CallSession target,
                    Variant variant = Variant::same) {
  const double box = variant == Variant::boxed ? 1e5 : 1e30;
  const auto get = [&](const char* name, int index) {
    return source.function<decltype(get_rh)>(name)(source.lp, index);
  };
  target.lp = FUNCTION(target, make_lp)(0, source.columns());
  CALL(target, set_verbose, NEUTRAL);
  std::vector<double> values(1 + source.columns());
  for (int row = 0; row <= source.rows(); ++row) {
    FUNCTION(source, get_row)(source.lp, row, values.data());
    const int type = std::max(FUNCTION(source, get_constr_type)(source.lp, row), LE);
    if (row > 0) CALL(target, add_constraint, values.data(), type, 0);
    if (row == 0 && variant != Variant::without_objective) CALL(target, set_obj_fn, values.data());
    CALL(target, set_rh, row, get("get_rh", row));
    if (get("get_rh_range", row) < 1e30) CALL(target, set_rh_range, row, get("get_rh_range", row));
  }
  for (int column = 1; column <= source.columns(); ++column) {
    CALL(target, set_lowbo, column, std::max(get("get_lowbo", column), -box));
    CALL(target, set_upbo, column, std::min(get("get_upbo", column), box));
    CALL(target, set_int, column, FUNCTION(source, is_int)(source.lp, column));
    CALL(target, set_semicont, column, FUNCTION(source, is_semicont)(source.lp, column));
  }
  CALL(target, set_sense, FUNCTION(source, is_maxim)(source.lp));
  Answer answer = answer_of(target);
  CALL(target, delete_lp);
  return answer;
}

// Counts the rows and columns that lie on a bound, or returns -1 if the point breaks the model.
int active_bounds(CallSession s, const std::vector<double>& point) {
  int count = 0;
  bool is_met = true;
  const auto judge = [&](double value, double lower, double upper) {
    is_met &= value >= lower - same_answer && value <= upper + same_answer;
    count += static_cast<int>(std::min(value - lower, upper - value) <= same_answer);
  };
  const double* const values = &point[s.rows()];
  for (int row = 0; row <= s.rows(); ++row) {
    double sum = 0;
    for (int col = 1; col <= s.columns(); ++col) sum += CALL(s, get_mat, row, col) * values[col];
    const double side = CALL(s, get_rh, row);
    if (row == 0) {
      is_met &= std::abs(sum + side - point[0]) <= same_answer * (1 + std::abs(sum));
      continue;
    }
    const double width = CALL(s, get_rh_range, row) < 1e30 ? CALL(s, get_rh_range, row) : 1e300;
    CALL(s, get_constr_type, row) == GE ? judge(sum, side, side + width)
                                        : judge(sum, side - width, side);
  }
  for (int col = 1; col <= s.columns(); ++col) {
    if (values[col] == 0 && CALL(s, is_semicont, col)) continue;
    judge(values[col], CALL(s, get_lowbo, col), CALL(s, get_upbo, col));
    is_met &= !CALL(s, is_int, col) || std::abs(values[col] - std::round(values[col])) <= 1e-6;
  }
  return is_met ? count : -1;
}

bool any_column(const CallSession& s, const char* property) {
  for (int column = 1; column <= s.columns(); ++column) {
    if (s.function<decltype(is_int)>(property)(s.lp, column)) return true;
  }
  return false;
}

// Says whether an LP has just one optimum, with just one set of duals.
bool is_unique(CallSession s, const Answer& answer) {
  std::vector<double> duals(answer.point.size());
  if (any_column(s, "is_int") || !CALL(s, get_dual_solution, duals.data())) return false;
  const auto is_clear = [](double dual) { return std::abs(dual) > same_answer; };
  return active_bounds(s, answer.point) == s.columns() &&
         std::count_if(duals.begin() + 1, duals.end(), is_clear) == s.columns();
}

void record_solution(CallSession& s) {
  std::vector<double> values(1 + s.rows() + s.columns());
  CALL(s, get_objective);
  CALL(s, get_variables, values.data());
  s.keep(values, 0, s.columns());
  CALL(s, get_constraints, values.data());
  s.keep(values, 0, s.rows());
  CALL(s, get_dual_solution, values.data());
  s.keep(values, 1, 1 + s.rows());
  std::vector<double> column(1 + s.rows());
  for (int col = 1; col <= s.columns(); ++col) {
    // The old library is wrong about a column that is in no row, or has no lower bound.
    const bool is_in_a_row =
        CALL(s, get_columnex, col, column.data(), nullptr) > (column[0] == 0 ? 0 : 1);
    if (is_in_a_row && CALL(s, get_lowbo, col) > -1e30) s.keep(values[s.rows() + col]);
  }
  std::vector<int> basis(values.size());
  CALL(s, get_basis, basis.data(), FALSE);
  for (int& index : basis) index = std::abs(index);
  std::ranges::sort(basis);
  s.keep(basis, 0, static_cast<int>(basis.size()));
}

[[noreturn]] void fail(const std::string& cause) { throw std::runtime_error(cause); }

class Comparison {
 public:
  Comparison(void* library, void* old_library, int seed, Tally& tally)
      : ours_(library, seed, false), old_(old_library, seed, false), tally_(tally) {}

  void run() {
    expect_same(make_random_model, same_data);
    for (int step = 0; step < steps_in_a_sequence; ++step) {
      expect_same(record_model, same_data);
      if (step % 5 == 0) compare_answers();
      expect_same(make_random_call, same_data);
    }
  }

 private:
  bool is_same(void (*calls)(CallSession&), double tolerance) {
    ours_.record = old_.record = {};
    calls(ours_);
    if (calls == make_random_model || calls == make_random_call) history_ += ours_.record.calls;
    calls(old_);
    return ours_.record.agrees_with(old_.record, tolerance);
  }

  void expect_same(void (*calls)(CallSession&), double tolerance) {
    if (is_same(calls, tolerance)) return;
    std::string numbers;
    for (const CallSession* session : {&ours_, &old_}) {
      numbers += "\n ";
      for (const double number : session->record.numbers) numbers += " " + std::to_string(number);
    }

    fail("the results differ after" + history_ + numbers);
  }

  void compare_answers() {
    history_ += " solve";
    const Answer answer = answer_of(ours_);
    const Answer old = answer_of(old_);
    ++tally_.solves;
    if (answer.status == OPTIMAL && active_bounds(ours_, answer.point) < 0) fail("a broken row");
    if (!answer.agrees_with(old)) {
      ++tally_.faults[fault_behind(answer, old)];
    } else if (answer.status == OPTIMAL) {
      ++tally_.optima;
      if (!is_unique(ours_, answer)) return;
      ++tally_.unique_optima;
      expect_same(record_solution, same_answer);
    }
  }

  OldFault fault_behind(const Answer& answer, const Answer& old) {
    const auto is_huge = [](double value) { return std::abs(value) >= 1e29; };
    const bool has_point = old.status == OPTIMAL || old.status == SUBOPTIMAL;
    if (has_point && answer.status == UNBOUNDED && std::ranges::any_of(old.point, is_huge)) {
      return infinite_optimum;
    }

    if (answer.agrees_with(fresh_answer(ours_, old_))) return stale_state;
    if (old.status == ACCURACYERROR || (has_point && active_bounds(ours_, old.point) < 0))
      return broken_row;
    const Answer shown =
        answer.status == UNBOUNDED ? fresh_answer(ours_, ours_, Variant::boxed) : answer;
    const double gain = FUNCTION(ours_, is_maxim)(ours_.lp) ? 1 : -1;
    if (shown.status == OPTIMAL && old.status != UNBOUNDED &&
        active_bounds(ours_, shown.point) >= 0 &&
        (!has_point || gain * shown.point[0] > gain * old.point[0])) {
      return missed_point;
    }
    if (answer.status == INFEASIBLE && old.status == UNBOUNDED) {
      Answer any = fresh_answer(ours_, old_, Variant::without_objective);
      any.point[0] =
          FUNCTION(ours_, get_constr_value)(ours_.lp, 0, 0, &any.point[ours_.rows()], nullptr);
      if (any.status != OPTIMAL || active_bounds(ours_, any.point) < 0) return false_ray;
    }
    CALL(ours_, write_lp, "/dev/stdout");
    fail("status " + std::to_string(answer.status) + " against " + std::to_string(old.status) +
         " after" + history_);
  }

  CallSession ours_;
  CallSession old_;
  Tally& tally_;
  std::string history_;
};

// Runs in a process of its own, and returns whether that came to its end.
bool survives_comparison(void* library, void* old_library, int seed, Tally& tally) {
  if (fork() == 0) {
    alarm(patience);
    try {
      Comparison(library, old_library, seed, tally).run();
    } catch (const std::exception& error) {
      std::cout << "seed " << seed << ": " << error.what() << std::endl;
      ++tally.failures;
    }
    _exit(0);
  }
  int status = 0;
  wait(&status);
  return status == 0;
}

// The old library may spoil the heap, so it is blamed for a crash only if none occurs without it.
void compare(void* library, void* old_library, int seed, Tally& tally) {
  if (survives_comparison(library, old_library, seed, tally)) return;
  Tally unseen;
  const bool is_ours = !survives_comparison(library, library, seed, unseen);
  ++(is_ours ? tally.failures : tally.faults[crash]);
  if (is_ours) std::cout << "seed " << seed << ": we crash or hang" << std::endl;
}

void run_wild(void* library, int seed, const std::string& scratch_file, Tally& tally) {
  CallSession s(library, seed, true);
  make_random_model(s);
  for (int step = 0; step < steps_in_a_sequence; ++step) {
    s.flag() ? make_random_call(s) : make_unusual_call(s, scratch_file);
    if (step % 5 != 0) continue;
    // Over unbounded integers, a search may never end.
    int calls_left = 2000;
    CALL(
        s, put_abortfunc, [](lprec*, void* left) -> int { return --*static_cast<int*>(left) < 0; },
        &calls_left);
    const Answer answer = answer_of(s);
    ++tally.solves;
    tally.optima += static_cast<int>(answer.status == OPTIMAL);
    if (calls_left < 0 || (answer.status == NOTRUN && s.columns() == 0)) continue;
    if ((answer.status == OPTIMAL && active_bounds(s, answer.point) < 0) ||
        (!any_column(s, "is_SOS_var") && !answer.agrees_with(fresh_answer(s, s)))) {
      std::cout << "seed " << seed << ": a wrong answer, of status " << answer.status << '\n';
      ++tally.failures;
    }
  }
  CALL(s, delete_lp);
}

void* load(const char* path) {
  void* const library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) fail(dlerror());
  return library;
}

int run(int first, int count, void* library, void* old_library) {
  void* const shared =
      mmap(nullptr, sizeof(Tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  Tally& tally = *new (shared) Tally;
  const std::string scratch_file = "random_calls." + std::to_string(getpid());
  for (int seed = first; seed < first + count; ++seed) {
    old_library != nullptr ? compare(library, old_library, seed, tally)
                           : run_wild(library, seed, scratch_file, tally);
  }
  std::filesystem::remove(scratch_file);

  std::cout << count << " sequences, " << tally.failures << " failures; " << tally.solves
            << " solves, " << tally.optima << " optima, " << tally.unique_optima
            << " compared in full\n";
  for (int fault = 0; fault < fault_count && old_library != nullptr; ++fault) {
    std::cout << tally.faults[fault] << " times " << fault_texts[fault] << '\n';
  }
  return static_cast<int>(tally.failures > 0 || tally.optima < tally.solves / 10);
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) try {
  if (argc != 4 && argc != 5)
    lp_solve::fail("usage: random_calls FIRST COUNT LIBRARY [OLD_LIBRARY]");
  return lp_solve::run(std::stoi(argv[1]), std::stoi(argv[2]), lp_solve::load(argv[3]),
                       argc == 5 ? lp_solve::load(argv[4]) : nullptr);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
