// Whatever is written reads back as the same model.
#include <cmath>
#include <set>
#include <sstream>

#include "lp_solve/write.h"
#include "reading.h"
#include "support/random_problems.h"
#include "util/random.h"

namespace lp_solve {
namespace {

// Names that one format or another cannot hold.
const std::vector<std::string_view> awkward_names{
    "",    "a b",  "1st",  "int",   "inf", "End",      "max", "R1",          "C2",  "a//b", "x:y",
    "$ok", "café", "~r_1", "a\nb;", "e1",  "'MARKER'", "S1",  "longer_name", "RHS", "nan",  "\xFF"};

struct Traits {
  bool every_digit = false;
  bool awkward_names = false;
  bool every_cost = false;
  bool indicators = false;
  bool later_objectives = false;
};

void add_sets(Random& random, Model& model) {
  for (int count = random.below(3); count > 0; --count) {
    SpecialOrderedSet set{random.integer(1, 3), static_cast<int>(model.sets.size()) + 1, {}};
    for (const Col col : model.cols()) {
      if (col == 0 || random.chance(0.5)) set.members.push_back({col, (5 * col - 2) / 2.0});
    }
    model.sets.push_back(set);
  }
}

void add_indicators(Random& random, Model& model) {
  for (const Row row : model.rows()) {
    if (random.chance(0.5)) continue;
    const Col col{random.below(model.col_count())};
    model.is_integer[col] = true;
    model.col_lower[col] = 0;
    model.col_upper[col] = 1;
    model.indicators.push_back({row, col, random.chance(0.5)});
  }
}

Model random_written_model(Random& random, Traits traits) {
  Model model;
  static_cast<Problem&>(model) = random_problem(random, {.rows = random.integer(1, 8),
                                                         .cols = random.integer(1, 30),
                                                         .density = 0.2,
                                                         .integer_share = 0.3});
  const auto varied = [&](double value) {
    return traits.every_digit ? value * std::ldexp(random.real(1, 2), random.integer(-60, 60))
                              : value;
  };
  const auto name = [&](char letter, int index) {
    if (!traits.awkward_names) return letter + std::to_string(index);
    return std::string(awkward_names[random.below(static_cast<int>(awkward_names.size()))]);
  };
  model.sense = random.chance(0.5) ? Sense::maximize : Sense::minimize;
  model.cost_offset = varied(random.integer(-1, 1));
  model.matrix.transform([&](Col, Row, double value) { return varied(value); });
  for (const Col col : model.cols()) {
    model.cost[col] = random.chance(0.5) ? 0 : varied(model.cost[col]);
    if (traits.every_cost && model.cost[col] == 0) model.cost[col] = 1;
    model.col_upper[col] = varied(model.col_upper[col]);
    model.is_semicontinuous[col] = random.chance(0.1);
    model.col_names.push_back(name('x', col));
  }
  for (const Row row : model.rows()) model.row_names.push_back(name('c', row));
  add_sets(random, model);
  if (traits.indicators) add_indicators(random, model);
  for (int count = traits.later_objectives ? random.integer(1, 3) : 0; count > 0; --count) {
    RankedObjective objective{
        random.chance(0.5) ? Sense::maximize : Sense::minimize, {}, varied(random.integer(-1, 1))};
    for (const Col col : model.cols()) {
      if (random.chance(0.2)) objective.terms.push_back({col, varied(random.integer(1, 2) - 1.5)});
    }
    model.later_objectives.push_back(objective);
  }
  return model;
}

void expect_round_trips(OutputFormat format, Traits traits, Dialect dialect = Dialect::standard) {
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Model model = random_written_model(random, traits);
    WriteOptions options;
    options.format = format;
    options.dialect = dialect;
    const std::string text = write_text(model, options);
    Reading back = try_reading(text, in_dialect(dialect));
    for (RankedObjective& objective : back.model.later_objectives) objective.name.clear();
    ASSERT_TRUE(static_cast<const Problem&>(back.model) == model &&
                back.model.sense == model.sense && back.model.indicators == model.indicators &&
                back.model.later_objectives == model.later_objectives)
        << back.error << "\nwrote " << summary_of(model) << "\nread  " << back.summary << '\n'
        << text;
    if (traits.awkward_names) continue;
    ASSERT_TRUE(back.model.col_names == model.col_names && back.model.row_names == model.row_names)
        << text;
  }
}

TEST(RoundTrip, KeepsEveryDigit) {
  for (const OutputFormat format :
       {OutputFormat::lp, OutputFormat::free_mps, OutputFormat::cplex_lp}) {
    expect_round_trips(format, {.every_digit = true});
  }
}

TEST(RoundTrip, KeepsShortNumbersInFixedMps) { expect_round_trips(OutputFormat::fixed_mps, {}); }

TEST(RoundTrip, SurvivesAnyNames) {
  for (const OutputFormat format : {OutputFormat::lp, OutputFormat::fixed_mps,
                                    OutputFormat::free_mps, OutputFormat::cplex_lp}) {
    expect_round_trips(format, {.awkward_names = true});
  }
}

TEST(RoundTrip, KeepsIndicatorsAndRankedObjectives) {
  for (const OutputFormat format : {OutputFormat::lp, OutputFormat::cplex_lp}) {
    expect_round_trips(format, {.every_digit = true, .indicators = true, .later_objectives = true});
    expect_round_trips(format,
                       {.awkward_names = true, .indicators = true, .later_objectives = true});
  }
  for (const OutputFormat format : {OutputFormat::fixed_mps, OutputFormat::free_mps}) {
    expect_round_trips(format, {.awkward_names = true, .indicators = true});
  }
}

TEST(RoundTrip, AFormatThatCannotHoldThemRefusesThem) {
  const Model ranked = read_text("max: x; then min: y;");
  const Model switched = read_text("max: x; on = 1 -> x <= 1; bin on;");
  WriteOptions options;
  options.format = OutputFormat::free_mps;
  EXPECT_THROW(write_text(ranked, options), WriteError);
  options.dialect = Dialect::version_5_5;
  EXPECT_THROW(write_text(switched, options), WriteError);
  options.format = OutputFormat::lp;
  EXPECT_THROW(write_text(ranked, options), WriteError);
}

TEST(RoundTrip, HoldsInRelease55sDialect) {
  constexpr Dialect dialect = Dialect::version_5_5;
  for (const OutputFormat format : {OutputFormat::lp, OutputFormat::free_mps}) {
    expect_round_trips(format, {.every_digit = true, .every_cost = true}, dialect);
    expect_round_trips(format, {.awkward_names = true, .every_cost = true}, dialect);
  }
  expect_round_trips(OutputFormat::fixed_mps, {}, dialect);
  expect_round_trips(OutputFormat::fixed_mps, {.awkward_names = true}, dialect);
}

// Describes each column by name, so that their order does not matter.
std::multiset<std::string> column_facts(const Model& model) {
  std::multiset<std::string> facts;
  for (const Col col : model.cols()) {
    std::ostringstream fact;
    fact << std::hexfloat << model.col_names[col] << ' ' << model.cost[col] << ' '
         << model.col_lower[col] << ' ' << model.col_upper[col] << ' '
         << (model.is_integer[col] ? "int " : "") << (model.is_semicontinuous[col] ? "sec " : "");
    for (const auto [row, value] : model.matrix[col]) fact << model.row_names[row] << value;
    facts.insert(fact.str());
  }
  return facts;
}

TEST(RoundTrip, KeepsColumnsWithNoCostInRelease55sLpFormat) {
  WriteOptions options;
  options.dialect = Dialect::version_5_5;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Model model = random_written_model(random, {.every_digit = true});
    const std::string text = write_text(model, options);
    const Model back = read_text(text, in_dialect(options.dialect));
    ASSERT_EQ(column_facts(back), column_facts(model)) << text;
    ASSERT_TRUE(back.row_lower == model.row_lower && back.row_upper == model.row_upper) << text;
  }
}

}  // namespace
}  // namespace lp_solve
