// The calls keep clear of these faults of lp_solve 5.5.2.5, which would hide all that follows:
// - set_row() refuses an empty row, and set_column() does not check its index.
// - copy_lp() forgets set_var_branch() and set_bounds_tighter().
// - After a solve and a removal, a column with no name may get a wrong default name.
// - Once the objective has a name, get_nameindex() may miss that of a row.
// - While names are not in use, they do not move when a row or column is removed.
// - column_in_lp() misses equal columns, and finds unequal ones.
// - set_lowbo() takes any negative bound, even after set_bounds_tighter().
#include "call_session.h"

#include <algorithm>
#include <array>
#include <climits>

namespace lp_solve {
namespace {

using Session = CallSession;
using RandomCall = void (*)(Session&);

constexpr int largest_side = 9;

std::string as_text(const std::vector<double>& values, int first) {
  std::string text;
  for (std::size_t k = first; k < values.size(); ++k) text += std::to_string(values[k]) + " ";
  return text;
}

double right_hand_side_for(Session& s, int type) {
  return type == LE ? s.number(0, 30) : s.number(-12, 4);
}

void add_random_row(Session& s) {
  if (s.rows() == largest_side) return;
  const int type = s.row_type();
  const double side = right_hand_side_for(s, type);
  std::vector<double> values = s.dense(s.columns());
  Session::Sparse entries = s.sparse(1, s.columns());
  const int form = s.random.below(4);
  if (form == 0) {
    CALL(s, add_constraint, s.or_null(values.data()), type, side);
  } else if (form == 1) {
    CALL(s, str_add_constraint, s.or_null(as_text(values, 1).c_str()), type, side);
  } else {
    CALL(s, add_constraintex, entries.count, s.or_null(entries.values.data()),
         entries.numbers.data(), type, side);
  }
}

void add_random_column(Session& s) {
  if (s.columns() == largest_side) return;
  std::vector<double> values = s.dense(s.rows());
  Session::Sparse entries = s.sparse(0, s.rows());
  const int form = s.random.below(3);
  if (form == 0) CALL(s, add_column, s.or_null(values.data()));
  if (form == 1) CALL(s, str_add_column, s.or_null(as_text(values, 0).c_str()));
  if (form == 2)
    CALL(s, add_columnex, entries.count, entries.values.data(), entries.numbers.data());
  CALL(s, set_upbo, s.columns(), s.number(1, 12));
}

void replace_random_line(Session& s) {
  const bool is_row = s.flag();
  const int line = is_row ? s.index(0, s.rows()) : s.random.integer(1, s.columns());
  std::vector<double> values = s.dense(is_row ? s.columns() : s.rows());
  Session::Sparse entries = is_row ? s.sparse(1, s.columns()) : s.sparse(0, s.rows());
  double* const sparse = entries.values.data();
  values.back() = s.number();
  if (entries.count == 0 && !s.is_wild()) return;
  if (s.flag()) {
    is_row ? CALL(s, set_row, line, values.data()) : CALL(s, set_column, line, values.data());
  } else if (is_row) {
    CALL(s, set_rowex, line, entries.count, sparse, entries.numbers.data());
  } else {
    CALL(s, set_columnex, line, entries.count, sparse, entries.numbers.data());
  }
}

void set_random_objective(Session& s) {
  std::vector<double> values = s.dense(s.columns());
  Session::Sparse entries = s.sparse(1, s.columns());
  const int form = s.random.below(4);
  if (form == 0) CALL(s, str_set_obj_fn, s.or_null(as_text(values, 1).c_str()));
  if (form == 1)
    CALL(s, set_obj_fnex, entries.count, entries.values.data(), entries.numbers.data());
  if (form >= 2) CALL(s, set_obj_fn, s.or_null(values.data()));
}

void name_random_line(Session& s) {
  const std::string name = "n" + std::to_string(s.random.below(1'000'000));
  const bool is_row = s.flag();
  const int line = s.random.integer(1, is_row ? s.rows() : s.columns());
  if (is_row && s.rows() == 0) return;
  (is_row ? FUNCTION(s, set_row_name) : FUNCTION(s, set_col_name))(s.lp, line, name.c_str());
  CALL(s, get_nameindex, s.or_null(name.c_str()), is_row);
  CALL(s, get_nameindex, "absent", is_row);
}

void keep_given_name(Session& s, const char* name) { s.keep(name[0] == 'n' ? name : ""); }

void query_sparse_lines(Session& s) {
  std::vector<double> values(2 * largest_side);
  std::vector<int> numbers(values.size());
  for (const bool is_row : {true, false}) {
    const int count =
        is_row ? CALL(s, get_rowex, s.index(0, s.rows()), s.or_null(values.data()), numbers.data())
               : CALL(s, get_columnex, s.column(), s.or_null(values.data()), numbers.data());
    s.keep(values, 0, count);
    s.keep(numbers, 0, count);
  }

  const int row = s.index(0, s.rows());
  CALL(s, get_mat, row, s.column());
}

void set_random_parameters(Session& s) {
  const int level = s.random.integer(-1, 4);
  CALL(s, set_epslevel, level);
  CALL(s, set_presolve, s.random.below(64), s.random.below(3));
  CALL(s, set_scaling, s.random.below(256));
  CALL(s, set_pivoting, s.random.below(64));
  CALL(s, set_anti_degen, s.random.below(16));
  CALL(s, set_preferdual, s.flag());
  const int mask = 1 << s.random.below(8);
  for (const char* name : {"is_presolve", "is_scalemode", "is_scaletype", "is_piv_mode",
                           "is_piv_rule", "is_anti_degen"}) {
    s.call(name, s.function<decltype(is_presolve)>(name), mask);
  }
  for (const char* name : {"get_presolveloops", "get_simplextype", "get_scaling", "get_pivoting"}) {
    s.call(name, s.function<decltype(get_scaling)>(name));
  }
  for (const char* name : {"get_epsb", "get_epsd", "get_epsel", "get_epsint", "get_epspivot"}) {
    s.keep(std::log(s.function<decltype(get_epsb)>(name)(s.lp)));
  }
  CALL(s, reset_params);
  CALL(s, set_verbose, NEUTRAL);
}

// The order in which arguments are drawn is the compiler's choice, but the same for both sessions.
constexpr RandomCall random_calls[] = {
    add_random_row,
    add_random_row,
    add_random_column,
    replace_random_line,
    set_random_objective,
    name_random_line,
    query_sparse_lines,
    set_random_parameters,
    [](Session& s) { CALL(s, del_constraint, s.row()); },
    [](Session& s) {
      if (s.columns() > 1) CALL(s, del_column, s.column());
    },
    [](Session& s) { CALL(s, set_mat, s.index(0, s.rows()), s.column(), s.number() * s.flag()); },
    [](Session& s) { CALL(s, set_obj, s.column(), s.number()); },
    [](Session& s) { CALL(s, set_rh, s.index(0, s.rows()), s.number()); },
    [](Session& s) { CALL(s, set_rh_vec, s.or_null(s.dense(s.rows()).data())); },
    [](Session& s) { CALL(s, set_rh_range, s.row(), s.number(-20, 20)); },
    [](Session& s) { CALL(s, set_constr_type, s.row(), s.row_type()); },
    [](Session& s) { CALL(s, set_sense, s.flag()); },
    [](Session& s) { CALL(s, set_bounds, s.column(), s.number(-6, 2), s.number(0, 9)); },
    [](Session& s) {
      CALL(s, set_lowbo, s.column(), s.number(CALL(s, get_bounds_tighter) ? 0.01 : -6, 1));
    },
    [](Session& s) { CALL(s, set_upbo, s.column(), s.flag() ? s.number(1, 12) : 1e30); },
    [](Session& s) { CALL(s, set_unbounded, s.column()); },
    [](Session& s) { CALL(s, set_bounds_tighter, s.flag()); },
    [](Session& s) {
      const int column = s.column();
      if (CALL(s, set_bounds, column, s.random.integer(-3, 0), s.random.integer(1, 9))) {
        CALL(s, set_int, column, s.flag());
      }
    },
    [](Session& s) { CALL(s, set_binary, s.column(), s.flag()); },
    [](Session& s) { CALL(s, set_var_branch, s.column(), s.random.below(4)); },
    [](Session& s) {
      const MYBOOL of_rows = s.flag();
      CALL(s, set_use_names, of_rows, FALSE);
      record_model(s);
      CALL(s, set_use_names, of_rows, TRUE);
    },
    [](Session& s) { CALL(s, default_basis); },
    [](Session& s) {
      CALL(s, resize_lp, std::max(0, s.rows() + s.random.integer(-1, 2)),
           std::max(1, s.columns() + s.random.integer(-1, 2)));
    },
    [](Session& s) {
      CALL(s, get_constr_value, s.index(0, s.rows()), 0, s.dense(s.columns()).data(), nullptr);
    },
    [](Session& s) {
      lprec* const copy = FUNCTION(s, copy_lp)(s.lp);
      CALL(s, delete_lp);
      s.lp = copy;
      CALL(s, set_bounds_tighter, FALSE);
      CALL(s, set_outputfile, "");
      for (int column = 1; column <= s.columns(); ++column)
        CALL(s, set_var_branch, column, BRANCH_DEFAULT);
    },
};

void use_random_basis(Session& s) {
  const int count = s.rows() + s.columns();
  std::vector<int> basis(1 + count);
  s.flag() ? CALL(s, get_basis, s.or_null(basis.data()), TRUE)
           : CALL(s, guess_basis, s.or_null(s.dense(s.columns()).data()), basis.data());
  if (s.goes_wild()) basis[s.random.integer(0, count)] = s.index(-count, count);
  CALL(s, set_basis, s.or_null(basis.data()), s.flag());
  CALL(s, set_basisvar, s.row(), s.index(1, count));
}

void query_solution(Session& s) {
  std::vector<double> all(1 + s.rows() + s.columns());
  std::vector<double> cols(s.columns());
  const auto some = [&](std::vector<double>& array) { return s.or_null(array.data()); };
  CALL(s, get_variables, some(cols));
  CALL(s, get_dual_solution, some(all));
  CALL(s, get_sensitivity_rhs, some(all), some(all), some(all));
  CALL(s, get_sensitivity_objex, some(cols), some(cols), some(cols), some(cols));
  CALL(s, get_primal_solution, some(all));
  CALL(s, is_feasible, some(all), s.number());
  CALL(s, get_var_dualresult, s.index(0, s.rows() + s.columns()));
  CALL(s, get_orig_index, s.index(0, s.rows() + s.columns()));
  CALL(s, get_accuracy);
}

void print_everything(Session& s) {
  for (const char* name :
       {"print_lp", "print_objective", "print_duals", "print_scales", "print_tableau"}) {
    s.call(name, s.function<decltype(print_lp)>(name));
  }
  CALL(s, print_solution, s.index(1, 3));
  CALL(s, print_constraints, s.index(1, 3));
  for (const char* name : {"write_lp", "write_mps", "write_freemps"}) {
    s.call(name, s.function<decltype(write_lp)>(name), nullptr);
  }
}

constexpr RandomCall unusual_calls[] = {
    use_random_basis,
    query_solution,
    print_everything,
    [](Session& s) { CALL(s, set_add_rowmode, s.flag()); },
    [](Session& s) { CALL(s, set_semicont, s.column(), s.flag()); },
    [](Session& s) { CALL(s, set_debug, s.random.below(4) == 0); },
    [](Session& s) { CALL(s, set_var_weights, s.or_null(s.dense(s.columns() - 1).data())); },
    [](Session& s) { CALL(s, dualize_lp); },
    [](Session& s) { CALL(s, column_in_lp, s.or_null(s.dense(s.rows()).data())); },
    [](Session& s) { CALL(s, set_columnex, s.column(), 0, nullptr, nullptr); },
    [](Session& s) {
      Session::Sparse members = s.sparse(1, s.columns());
      CALL(s, add_SOS, s.or_null("set"), s.index(1, 2), s.index(1, 9), members.count,
           s.or_null(members.numbers.data()), s.or_null(members.values.data()));
    },
    [](Session& s) {
      lphandleint_intfunc* const guide = [](lprec*, void*, int column) { return column % 3; };
      CALL(s, put_bb_nodefunc, s.flag() ? guide : nullptr, nullptr);
      CALL(s, put_bb_branchfunc, s.flag() ? guide : nullptr, nullptr);
    },
};

template <class Item, std::size_t Count>
Item one_of(Session& s, const Item (&items)[Count]) {
  return items[s.random.below(Count)];
}

}  // namespace

bool CallRecord::agrees_with(const CallRecord& other, double tolerance) const {
  return std::ranges::equal(numbers, other.numbers, [&](double first, double second) {
    return std::abs(first - second) <= tolerance * (1 + std::abs(first));
  });
}

int CallSession::index(int first, int last) {
  if (goes_wild()) return one_of(*this, {INT_MIN, INT_MAX, -1, 0, last + 2});
  return last < first || random.below(30) == 0 ? last + 2 : random.integer(first, last);
}

int CallSession::row_type() {
  return goes_wild() ? random.integer(-1, 5) : one_of(*this, {LE, LE, LE, GE, GE, EQ});
}

// It has two decimals and is never zero.
double CallSession::number(double least, double greatest) {
  constexpr double endless = std::numeric_limits<double>::infinity();
  if (goes_wild() && random.below(4) == 0) {
    return one_of(*this, {std::nan(""), endless, -endless, 1e30, -1e30, 1e300, 0.0});
  }
  const int cents = random.integer(static_cast<int>(100 * least), static_cast<int>(100 * greatest));
  return (cents == 0 ? 1 : cents) / 100.0;
}

std::vector<double> CallSession::dense(int last) {
  std::vector<double> values(last + 1);
  for (double& value : values) value = random.below(4) == 0 ? 0 : number();
  return values;
}

CallSession::Sparse CallSession::sparse(int first, int last) {
  Sparse entries;
  for (int each = first; each <= last; ++each) {
    if (random.below(3) == 0) continue;
    entries.numbers.insert(entries.numbers.begin() + random.integer(0, entries.count++),
                           goes_wild() ? index(first, last) : each);
    entries.values.push_back(number());
  }
  if (goes_wild()) entries.count = -1;
  entries.numbers.push_back(0);  // so that neither array is null
  entries.values.push_back(0);
  return entries;
}

void make_random_model(CallSession& s) {
  s.lp = FUNCTION(s, make_lp)(0, s.random.integer(1, 6));
  CALL(s, set_verbose, s.is_wild() ? FULL : NEUTRAL);
  CALL(s, set_outputfile, "");
  set_random_objective(s);
  const MYBOOL in_row_mode = s.flag();
  CALL(s, set_add_rowmode, in_row_mode);
  for (int count = s.random.integer(1, 5); count > 0; --count) add_random_row(s);
  CALL(s, set_add_rowmode, FALSE);
  CALL(s, get_row_name, s.row());

  CALL(s, get_col_name, s.column());

  for (int column = 1; column <= s.columns(); ++column) {
    if (s.random.below(4) > 0) CALL(s, set_upbo, column, s.number(1, 12));
  }
}

void make_random_call(CallSession& s) { one_of(s, random_calls)(s); }

void make_unusual_call(CallSession& s, const std::string& scratch_file) {
  if (s.random.below(20) > 0) return one_of(s, unusual_calls)(s);
  const char* const path = scratch_file.c_str();
  if (CALL(s, write_basis, s.or_null(path))) CALL(s, read_basis, s.or_null(path), nullptr);
  CALL(s, read_params, s.or_null(path), nullptr);
}

void record_model(CallSession& s) {
  s.keep(s.rows());
  s.keep(s.columns());
  CALL(s, is_maxim);
  std::vector<double> values(s.columns() + 1);
  for (int row = 0; row <= s.rows(); ++row) {
    CALL(s, get_row, row, values.data());
    s.keep(values, 1, s.columns() + 1);
    CALL(s, get_constr_type, row);
    CALL(s, get_rh, row);
    if (row > 0) CALL(s, get_rh_range, row);
    keep_given_name(s, FUNCTION(s, get_row_name)(s.lp, row));
  }
  for (int column = 1; column <= s.columns(); ++column) {
    for (const char* name : {"is_int", "is_binary", "is_negative", "is_unbounded"}) {
      s.call(name, s.function<decltype(is_int)>(name), column);
    }
    CALL(s, get_lowbo, column);
    CALL(s, get_upbo, column);
    keep_given_name(s, FUNCTION(s, get_col_name)(s.lp, column));
    CALL(s, get_var_branch, column);
  }
}

}  // namespace lp_solve
