#include "formats/cplex/headings.h"

#include <algorithm>
#include <string>

#include "formats/text/edit_distance.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr Heading all_headings[] = {
    {CPLEX_SENSE, "min"},
    {CPLEX_SENSE, "minimize"},
    {CPLEX_SENSE, "minimise"},
    {CPLEX_SENSE, "minimum"},
    {CPLEX_SENSE, "max"},
    {CPLEX_SENSE, "maximize"},
    {CPLEX_SENSE, "maximise"},
    {CPLEX_SENSE, "maximum"},
    {CPLEX_CONSTRAINTS, "subject", "to"},
    {CPLEX_CONSTRAINTS, "such", "that"},
    {CPLEX_CONSTRAINTS, "subjectto"},
    {CPLEX_CONSTRAINTS, "suchthat"},
    {CPLEX_CONSTRAINTS, "subject"},
    {CPLEX_CONSTRAINTS, "such"},
    {CPLEX_CONSTRAINTS, "st"},
    {CPLEX_CONSTRAINTS, "st."},
    {CPLEX_CONSTRAINTS, "s.t"},
    {CPLEX_CONSTRAINTS, "s.t."},
    {CPLEX_CONSTRAINTS, "lazy", "constraints"},
    {CPLEX_CONSTRAINTS, "user", "cuts"},
    {CPLEX_BOUNDS, "bounds"},
    {CPLEX_BOUNDS, "bound"},
    {CPLEX_GENERALS, "generals"},
    {CPLEX_GENERALS, "general"},
    {CPLEX_GENERALS, "gens"},
    {CPLEX_GENERALS, "gen"},
    {CPLEX_GENERALS, "integers"},
    {CPLEX_GENERALS, "integer"},
    {CPLEX_GENERALS, "ints"},
    {CPLEX_GENERALS, "int"},
    {CPLEX_BINARIES, "binaries"},
    {CPLEX_BINARIES, "binary"},
    {CPLEX_BINARIES, "bins"},
    {CPLEX_BINARIES, "bin"},
    {CPLEX_SEMIS, "semi-continuous"},
    {CPLEX_SEMIS, "semi", "continuous"},
    {CPLEX_SEMIS, "semicontinuous"},
    {CPLEX_SEMIS, "semis"},
    {CPLEX_SEMIS, "semi"},
    {CPLEX_SEMIS, "s.c."},
    {CPLEX_SEMI_INTEGERS, "semi", "integers"},
    {CPLEX_SEMI_INTEGERS, "semi", "integer"},
    {CPLEX_SEMI_INTEGERS, "semi-integers"},
    {CPLEX_SEMI_INTEGERS, "semi-integer"},
    {CPLEX_SEMI_INTEGERS, "s.i."},
    {CPLEX_SETS, "sos"},
    {CPLEX_END, "end"},
    {CPLEX_UNSUPPORTED, "general", "constraints"},
    {CPLEX_UNSUPPORTED, "general", "constraint"},
    {CPLEX_UNSUPPORTED, "gencons"},
    {CPLEX_UNSUPPORTED, "g.c."},
    {CPLEX_UNSUPPORTED, "pwlobj"},
    {CPLEX_UNSUPPORTED, "pwl"},
    {CPLEX_UNSUPPORTED, "partial", "integers"},
    {CPLEX_UNSUPPORTED, "partial", "integer"},
    {CPLEX_UNSUPPORTED, "p.i."},
    {CPLEX_MULTIPLE_OBJECTIVES, "multi-objectives"},
};

constexpr std::array<std::uint32_t, 32> tabulate_heading_lengths() {
  std::array<std::uint32_t, 32> lengths{};
  for (const Heading& heading : all_headings) {
    lengths[heading.first_word.front() & 31] |= std::uint32_t{1} << heading.first_word.size();
  }
  return lengths;
}

}  // namespace

constinit const std::array<std::uint32_t, 32> heading_lengths_by_initial =
    tabulate_heading_lengths();

const Heading* heading_named(std::string_view first_word, std::string_view second_word) {
  for (const Heading& heading : all_headings) {
    if (same_word(heading.first_word, first_word) && same_word(heading.second_word, second_word)) {
      return &heading;
    }
  }
  return nullptr;
}

bool resembles_heading(std::string_view word) {
  constexpr std::size_t shortest = 6;  // two edits turn a shorter word into too many others
  constexpr std::size_t longest = 20;
  if (word.size() < shortest || word.size() > longest) return false;
  std::string lowered(word);
  std::ranges::transform(lowered, lowered.begin(), to_lower);
  return std::ranges::any_of(all_headings, [&](const Heading& heading) {
    return heading.first_word.size() >= shortest && edit_distance(lowered, heading.first_word) <= 2;
  });
}

std::string_view refusal_of(const Heading& heading) {
  if (heading.first_word.starts_with('g')) {
    return "General Constraints cannot be read; write MAX, MIN, ABS, AND and OR as linear "
           "constraints with binary variables";
  }
  if (heading.first_word.starts_with("pwl")) {
    return "piecewise-linear functions (PWLObj, Pwl) cannot be read; give each breakpoint a "
           "variable, and put those in an S2 set under SOS";
  }
  return "Partial Integers cannot be read; write each as the sum of an integer and a "
         "semi-continuous variable";
}

}  // namespace lp_solve
