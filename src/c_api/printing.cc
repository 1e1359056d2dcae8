// The printed tables, in the layout of 5.5.
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <stdexcept>
#include <system_error>

#include "c_api/boundary.h"
#include "c_api/results.h"
#include "formats/text/messages.h"
#include "lp/scaling.h"
#include "report/model_table.h"
#include "report/sections.h"
#include "report/tableau_table.h"

namespace lp_solve {
namespace {

// Calls `print(classic, out, model, style)`, and sends what it prints to the output stream.
template <class Print>
void print_with(lprec* lp, Print print, const char* function = __builtin_FUNCTION()) {
  const auto run = [&](ClassicModel& classic) {
    constexpr Dialect dialect = Dialect::version_5_5;
    const Model model = classic.as_shown();
    Output out;
    print(classic, out, model, Style{dialect, Labels(model, dialect), NumberFormat(dialect)});
    classic.print(out.pending());
  };
  succeeds(lp, run, function);
}

void expect_table_to_fit(const ClassicModel& classic) {
  if (std::int64_t{classic.rows} * classic.columns > 10'000'000) {
    throw std::length_error("the table would have more than 10^7 cells");
  }
}

template <class Index>
void print_values(lprec* lp, std::string_view heading, int first, int count, int per_line) {
  print_with(lp, [&](ClassicModel& classic, Output& out, const Model&, const Style& style) {
    out << heading;
    for (int printed = 0; const Index index : IndexRange<Index>(count)) {
      const double value = classic.best_solution[first + index];
      if (value == 0 && (classic.parameters.print_sol & AUTOMATIC) != 0) continue;
      out << Left{style.labels(index), 20} << ' ' << Right{style.numbers.value(value), 12}
          << (++printed % (per_line > 0 ? per_line : 2) == 0 ? "\n" : "       ");
    }
  });
}

}  // namespace

extern "C" {

void set_outputstream(lprec* lp, FILE* stream) {
  succeeds(lp, [&](ClassicModel& classic) {
    classic.set_output(stream == nullptr ? stdout : stream, false);
  });
}

MYBOOL set_outputfile(lprec* lp, const char* path) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (path == nullptr) return classic.set_output(stdout, false);
    if (*path == '\0') return classic.set_output(nullptr, false);
    std::FILE* const file = std::fopen(path, "we");
    if (file == nullptr) throw std::system_error(errno, std::generic_category(), escaped(path));
    classic.set_output(file, true);
  });
}

void print_str(lprec* lp, const char* text) {
  succeeds(lp, [&](ClassicModel& classic) { classic.print(required(text)); });
}

void print_lp(lprec* lp) {
  print_with(lp, [](ClassicModel& classic, Output& out, const Model& model, const Style& style) {
    expect_table_to_fit(classic);
    print_model_table(out, model, style);
  });
}

void print_objective(lprec* lp) {
  print_with(lp, [](ClassicModel& classic, Output& out, const Model&, const Style& style) {
    Sections(out, style).print_objective(classic.best_solution[0]);
  });
}

void print_solution(lprec* lp, int per_line) {
  print_values<Col>(lp, "\nActual values of the variables:\n", 1 + get_Nrows(lp), get_Ncolumns(lp),
                    per_line);
}

void print_constraints(lprec* lp, int per_line) {
  print_values<Row>(lp, "\nActual values of the constraints:\n", 1, get_Nrows(lp), per_line);
}

void print_duals(lprec* lp) {
  print_with(lp, [](ClassicModel& classic, Output& out, const Model&, const Style& style) {
    Sections(out, style).print_sensitivity(analysed_result(classic, {.ranging = true}));
  });
}

void print_scales(lprec* lp) {
  print_with(lp, [](ClassicModel&, Output& out, const Model& model, const Style& style) {
    Sections(out, style).print_scale_factors(choose_scale_factors(model, {}));
  });
}

void print_tableau(lprec* lp) {
  print_with(lp, [](ClassicModel& classic, Output& out, const Model& model, const Style& style) {
    expect_table_to_fit(classic);
    print_tableau(out, model, analysed_result(classic, {.tableau = true}), style);
  });
}

}  // extern "C"
}  // namespace lp_solve
