// What stands behind an `lprec*`: a Solver, and the state that only the classic API has. The three
// public fields are current whenever the caller's code runs.
#pragma once

#include <chrono>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "c_api/classic_solution.h"
#include "c_api/parameters.h"
#include "lp_solve/solver.h"
#include "lpsolve/lp_lib.h"

namespace lp_solve {

template <class Function>
struct Callback {
  Function* function = nullptr;
  void* userhandle = nullptr;

  explicit operator bool() const { return function != nullptr; }
};

struct Callbacks {
  Callback<lphandle_intfunc> abort;
  Callback<lphandlestr_func> log;
  Callback<lphandleint_func> message;
  int message_mask = 0;
  Callback<lphandleint_intfunc> node;
  Callback<lphandleint_intfunc> branch;
};

// What copy_lp() copies beside the model.
struct ClassicSettings {
  ClassicParameters parameters;
  std::vector<unsigned char> row_types;     // from row 1 on
  std::vector<unsigned char> branch_modes;  // from column 1 on; these two may end early
  std::vector<int> priorities;
  bool uses_row_names = true;
  bool uses_col_names = true;
  bool is_in_row_mode = false;
  bool has_xli = false;
  bool has_basis = false;  // if the solver has none, it is the basis of all rows
};

class ClassicModel : public lprec, public ClassicSettings {
 public:
  explicit ClassicModel(EditableModel given = {});

  const EditableModel& model() const { return solver_.model(); }
  const Solver& solver() const { return solver_; }
  // These throw during a solve. Only edit() outdates the result.
  EditableModel& edit();
  Solver& idle_solver();
  void replace(EditableModel replacement);
  // A limit on the objective that is infinite stays so, although infinity may change.
  void set_parameters(ClassicParameters changed);

  // From the caller's numbers, which are checked.
  Row row_at(int number) const;
  Col col_at(int number) const;
  // From the caller's infinity, and back to it.
  double bound_from(double value) const;
  double for_caller(double value) const;
  // `type` is LE, GE, EQ or FR. A width is infinite for a row that is no range.
  void append_row(Entries<Col> entries, int type, double right_hand_side);
  void shape_row(Row row, int type, double right_hand_side, double width);
  void append_column(double cost, Entries<Row> entries);
  void remove(Row row);
  void remove(Col col);

  // Returns a copy that lasts as long as the model.
  char* lasting(std::string text);
  // The model with only the names that are in use.
  Model as_shown() const;

  void set_output(std::FILE* stream, bool owns_it);
  // Returns false if the write fails.
  bool print(std::string_view text);
  void log(int level, std::string line);

  Callbacks callbacks;
  ClassicSolution solution;
  int status = NOTRUN;
  bool is_solving = false;
  bool is_damaged = false;  // memory ran out, perhaps in the middle of an edit
  double working_objective = 0;
  std::chrono::steady_clock::time_point solve_start = std::chrono::steady_clock::now();

 private:
  struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  void update_fields();

  Solver solver_;
  std::unordered_set<std::string> lasting_texts_;
  std::FILE* output_ = stdout;  // null for nowhere
  std::unique_ptr<std::FILE, CloseFile> owned_output_;
  bool is_logging_ = false;
};

}  // namespace lp_solve
