#include "checks.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>

#include "analysis/indicators.h"
#include "formats/companions/companions.h"
#include "formats/input_limits.h"
#include "formats/nl/nl_file.h"
#include "formats/text/gzip_size.h"
#include "lp_solve/model_error.h"
#include "lp_solve/solve.h"
#include "lp_solve/write.h"
#include "model/check.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

void require(bool holds, const std::string& claim) {
  if (!holds) throw std::logic_error("does not hold: " + claim);
}

void check_message(std::string_view message) {
  const auto is_control = [](unsigned char c) { return c < ' ' && c != '\n'; };
  require(std::none_of(message.begin(), message.end(), is_control), "a message is printable");
  require(message.size() < 5000, "a message is short");
}

template <class Read>
void unless_refused(Read read) {
  try {
    read();
  } catch (const ReadError& error) {
    check_message(error.what());
  }
}

std::optional<Model> try_read(std::string_view bytes, Format format, bool is_exact = false) {
  ReadOptions options;
  options.keep_exact_numbers = is_exact;
  options.format = format;
  options.on_warning = check_message;
  std::optional<Model> model;
  unless_refused([&] { model = read_text(bytes, options); });
  return model;
}

void check_soundness(const Model& model) {
  require(model.matrix.line_count() == model.col_count(), "each column has its line");
  require(std::isfinite(model.cost_offset), "the constant is finite");
  for (const Row row : model.rows()) {
    require(model.row_lower[row] < infinity && model.row_upper[row] > -infinity,
            "limits are numbers");
  }
  for (const Col col : model.cols()) {
    require(std::isfinite(model.cost[col]), "costs are finite");
    require(model.col_lower[col] < infinity && model.col_upper[col] > -infinity,
            "bounds are numbers");
    Row previous = no_row;
    for (const auto [row, value] : model.matrix[col]) {
      require(row > previous && row < model.row_count(), "entries rise by row");
      require(std::isfinite(value) && value != 0, "entries are finite and not zero");
      previous = row;
    }
  }
}

// CPLEX LP has no priorities, and the LP format has no empty set.
Problem as_any_format_holds(const Problem& original) {
  Problem problem = original;
  std::erase_if(problem.sets, [](const SpecialOrderedSet& set) { return set.members.empty(); });
  for (SpecialOrderedSet& set : problem.sets) set.priority = 0;
  return problem;
}

void check_round_trip(const Model& model, OutputFormat format) {
  const bool is_rounded = format == OutputFormat::fixed_mps;
  WriteOptions options;
  options.format = format;
  options.on_warning = check_message;
  std::string text;
  try {
    text = write_text(model, options);
  } catch (const WriteError& error) {
    check_message(error.what());
    return;
  }
  const std::optional<Model> back = try_read(text, Format::detect);
  require(back && back->sense == model.sense &&
              back->indicators.size() == model.indicators.size() &&
              back->later_objectives.size() == model.later_objectives.size() &&
              (is_rounded || as_any_format_holds(*back) == as_any_format_holds(model)),
          "this reads back as the same model:\n" + text);
}

void check_reader(std::string_view bytes, Format format) {
  gzip_unpacked_size(bytes, max_input_bytes);  // the readers call it only for huge files
  if (const std::optional<Model> exact = try_read(bytes, format, true)) validate(*exact);
  const std::optional<Model> model = try_read(bytes, format);
  if (!model) return;
  check_soundness(*model);
  for (const OutputFormat output : {OutputFormat::lp, OutputFormat::fixed_mps,
                                    OutputFormat::free_mps, OutputFormat::cplex_lp}) {
    check_round_trip(*model, output);
  }
}

}  // namespace

void check_lp(std::string_view bytes) { check_reader(bytes, Format::lp); }
void check_mps(std::string_view bytes) { check_reader(bytes, Format::mps); }
void check_cplex(std::string_view bytes) { check_reader(bytes, Format::cplex_lp); }

void check_nl(std::string_view bytes) {
  unless_refused([&] { validate(read_nl("input", ByteBuffer(bytes), {}, {}, true).model); });
  unless_refused([&] {
    const NlFile file = read_nl("input", ByteBuffer(bytes), {}, check_message);
    validate(file.model);
    check_soundness(file.model);
    check_round_trip(file.model, OutputFormat::free_mps);
    for (const auto [col, value] : file.start) {
      require(col < file.model.col_count() && std::isfinite(value), "a start has finite values");
    }
    require(sol_text(file, {}, "solver").ends_with("objno 0 500\n"), "a failure is reported");
  });
}

void check_companions(std::string_view bytes) {
  static const Model model = read_text("min: x + y + z; cap: x + y <= 4; 1 <= y + z <= 3; z <= 2;");
  unless_refused([&] {
    const Source source("input", ByteBuffer(bytes));
    for (const auto [col, value] : read_start(source, model, check_message)) {
      require(col < model.col_count() && std::isfinite(value), "a start has finite values");
    }
    unless_refused([&] { read_exact_start(source, model, check_message); });
    unless_refused([&] { read_parameters(source, "Default"); });
    const Basis basis = read_basis(source, model);
    const Source again("output", ByteBuffer(basis_text(model, basis)));
    require(read_basis(again, model) == basis, "a basis reads back");
  });
}

void check_solve(std::string_view bytes) {
  constexpr int most_rows_or_columns = 40;
  const std::optional<Model> model = try_read(bytes, Format::detect);
  if (!model || std::max(model->row_count(), model->col_count()) > most_rows_or_columns) return;
  Options options;
  options.time_limit = 0.2;  // a few unbounded integers can make a search endless
  const Result result = solve(*model, options);
  if (!result.has_solution()) return;
  const Problem decided = with_indicators_decided(static_cast<const Problem&>(*model),
                                                  model->indicators, result.values);
  require(is_feasible(decided, result.values), "a solution is feasible");
}

void check_verify(std::string_view bytes) {
  static const std::optional<Model> model =
      try_read("max: 3 a + 2 b + 10; cap: 2 a + 2 b <= 5; 3 a <= 5; int a, b;", Format::lp, true);
  constexpr int maximum = 15;
  const Verdict verdict = verify_text(model.value(), bytes);
  if (verdict.fault) return check_message(verdict.fault->step + verdict.fault->cause);
  require(!verdict.is_infeasible && verdict.reached.value_or(maximum) <= maximum &&
              verdict.bound.value_or(maximum) >= maximum,
          "a claim that is accepted is true");
}

}  // namespace lp_solve
