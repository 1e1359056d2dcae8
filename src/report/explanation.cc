#include "report/explanation.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "formats/text/messages.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t widest_aligned_column = 40;
// A long text keeps this many bytes of its start, and of its end, where the limit is.
constexpr std::size_t clipped_head = 110;
constexpr std::size_t clipped_tail = 40;

constexpr std::size_t longest_unfolded_list = 20;
constexpr std::size_t smallest_folded_family = 5;
constexpr std::size_t violations_in_summary = 3;

std::string with_middle_clipped(std::string_view text) {
  constexpr std::string_view gap = " ... ";
  if (text.size() <= clipped_head + gap.size() + clipped_tail) return std::string(text);
  // Cut at blanks where there are any, so that no name or number is shown in part.
  std::size_t head = text.rfind(' ', clipped_head);
  std::size_t tail = text.find(' ', text.size() - clipped_tail);
  if (head == std::string_view::npos) head = clipped_head;
  if (tail == std::string_view::npos) tail = text.size() - clipped_tail;
  while (head > 0 && continues_character(text[head])) --head;
  while (tail < text.size() && continues_character(text[tail])) ++tail;
  return concat(text.substr(0, head), gap, trimmed(text.substr(tail)));
}

std::string origin_of(const WordedRequirement& member) {
  if (member.is_implicit) return "implicit";
  if (member.kind == Requirement::Kind::objective_limit) return "-b";
  return member.line > 0 ? concat("line ", member.line) : "";
}

std::string title_of(const WordedRequirement& member) {
  return concat(words_for(member.kind).title, " ", escaped(member.name));
}

template <class Items, class TextOf>
std::size_t column_width(const Items& items, TextOf text_of) {
  std::size_t width = 0;
  for (const auto& item : items) width = std::max(width, text_of(item).size());
  return std::min(width, widest_aligned_column);
}

std::string heading_of(const InfeasibleSet& set) {
  if (set.members.empty()) return "It misses by so little that no conflict could be singled out.";
  if (set.members.size() == 1) return "This requirement can never be met:";
  const std::string conflict = concat("These ", set.members.size(), " requirements conflict. ");
  switch (set.minimality) {
    case Minimality::proven:
      return conflict + "Without any one of them, the others can be met:";
    case Minimality::stopped:
      return conflict + "The run was stopped, so the set may not be minimal:";
    case Minimality::undecided:
      break;
  }
  return conflict + "Some were too hard to test, so the set may not be minimal:";
}

struct ListedLine {
  std::string origin;
  std::string title;
  std::string text;
  std::string amount{};
};

ListedLine listed_line(const WordedRequirement& member) {
  return {origin_of(member), title_of(member), escaped(with_middle_clipped(member.text))};
}

void print_list(Output& out, const std::vector<ListedLine>& lines) {
  const auto width = [&](std::string ListedLine::*field) {
    return column_width(lines, [&](const ListedLine& line) { return line.*field; });
  };
  const std::size_t origin_width = width(&ListedLine::origin);
  const std::size_t title_width = width(&ListedLine::title);
  const std::size_t amount_width = width(&ListedLine::amount);
  for (const auto& [origin, title, text, amount] : lines) {
    out << Left{origin, origin_width} << "  " << Left{title, title_width} << "  "
        << Left{amount, amount_width} << (amount_width > 0 ? "  " : "") << text << '\n';
  }
}

using Family = std::vector<const WordedRequirement*>;

// The members of a family are of one kind, and their names agree up to the first index.
std::pair<Requirement::Kind, std::string_view> family_key(const WordedRequirement& member) {
  const std::string_view name = member.name;
  return {member.kind, name.substr(0, name.find_first_of("0123456789_[(<.", 1))};
}

ListedLine folded_line(const Family& family) {
  const WordedRequirement& first = *family.front();
  std::string_view stem = first.name;
  int last_line = 0;
  for (const WordedRequirement* member : family) {
    while (!member->name.starts_with(stem)) stem.remove_suffix(1);
    last_line = std::max(last_line, member->line);
  }
  while (!stem.empty() &&
         (is_digit(stem.back()) ||
          (stem.size() < first.name.size() && continues_character(first.name[stem.size()])))) {
    stem.remove_suffix(1);
  }
  ListedLine line = listed_line(first);
  if (last_line > first.line) line.origin = concat("lines ", first.line, "-", last_line);
  line.title = concat(words_for(first.kind).title, " ", escaped(stem), "*");
  line.text = concat(family.size(), first.kind == Requirement::Kind::row ? " rows" : " of them",
                     ", such as ", line.text);
  return line;
}

// A folded family stands in the place of its first member.
std::vector<ListedLine> lines_of(std::span<const WordedRequirement> members, bool folds) {
  std::map<std::pair<Requirement::Kind, std::string_view>, Family> families;
  for (const WordedRequirement& member : members) families[family_key(member)].push_back(&member);
  std::vector<ListedLine> lines;
  for (const WordedRequirement& member : members) {
    const Family& family = families[family_key(member)];
    if (!folds || family.size() < smallest_folded_family) {
      lines.push_back(listed_line(member));
    } else if (family.front() == &member) {
      lines.push_back(folded_line(family));
    }
  }
  return lines;
}

std::string amount_of(const WordedRequirement& violation, const NumberFormat& numbers) {
  using Kind = Requirement::Kind;
  const bool is_short = violation.excess.is_negative();
  const std::string size = numbers.value(violation.excess).substr(is_short ? 1 : 0);
  const Kind kind = violation.kind;
  if (kind != Kind::row && kind != Kind::lower_bound && kind != Kind::upper_bound) {
    return "off by " + size;
  }
  return (is_short ? "short by " : "over by ") + size;
}

}  // namespace

void print_infeasible_set(Output& out, const InfeasibleSet& set,
                          std::span<const WordedRequirement> members, const Style& style,
                          Detail detail) {
  out << '\n';
  if (set.is_feasible_without_limit)
    out << "The model has solutions, but none as good as -b asks.\n";
  out << heading_of(set) << '\n';
  const std::vector<ListedLine> lines =
      lines_of(members, detail < Detail::constraints && members.size() > longest_unfolded_list);
  print_list(out, lines);
  if (lines.size() < members.size()) out << "With -S3, all of them are listed.\n";
  if (set.shortfall)
    out << "\nThe conflict fails by " << style.numbers.value(*set.shortfall) << '\n';
}

void print_violations(Output& out, std::span<const WordedRequirement> violations,
                      const Style& style) {
  out << "\nIt breaks " << counted(violations.size(), "requirement") << ":\n";
  std::vector<ListedLine> lines;
  for (const WordedRequirement& violation : violations) {
    lines.emplace_back(listed_line(violation)).amount = amount_of(violation, style.numbers);
  }
  print_list(out, lines);
}

std::string summary_of(std::span<const WordedRequirement> violations) {
  const std::size_t named = std::min(violations.size(), violations_in_summary);
  std::string summary;
  for (const WordedRequirement& violation : violations.first(named)) {
    summary += concat(summary.empty() ? "" : ", ", title_of(violation), " by ",
                      std::abs(violation.excess.nearest));
  }
  if (named < violations.size()) summary += concat(" and ", violations.size() - named, " more");
  return summary;
}

void print_least_violation(Output& out, const LeastViolation& least, const Style& style) {
  const Result& result = least.result;
  if (result.status == Status::infeasible) {
    out << "\nNo violation of the other rows helps: the bounds, integrality and kept rows "
           "conflict.\n";
    return;
  }
  if (!result.has_solution()) {
    out << "\nThe least violation was not found.\n";
    return;
  }
  out << (result.status == Status::optimal ? "\nLeast total violation: "
                                           : "\nTotal violation when the run stopped: ")
      << style.numbers.value(least.total) << '\n';
  const auto name_of = [&](const Violation& violation) {
    return escaped(style.labels(violation.requirement.row()));
  };
  const std::size_t width = column_width(least.violations, name_of);
  if (!least.violations.empty()) out << "\nRows that give way:\n";
  for (const Violation& violation : least.violations) {
    out << Left{name_of(violation), width} << (violation.excess > 0 ? "  over by " : "  short by ")
        << style.numbers.value(std::abs(violation.excess)) << '\n';
  }
  if (least.is_objective_unbounded) {
    out << "\nAt that violation the objective is unbounded, so this solution is just one of "
           "many.\n";
  }
}

void print_unbounded_ray(Output& out, const UnboundedRay& ray, const Style& style) {
  if (ray.steps.empty()) {
    out << "\nNo step was found: the run was stopped, or the gain is too slight to follow.\n";
    return;
  }
  out << "\nThis step can be repeated without limit, and each time the objective "
      << (ray.objective_step > 0 ? "rises" : "falls") << " by "
      << style.numbers.value(std::abs(ray.objective_step)) << ":\n";
  const auto name_of = [&](Entry<Col> step) { return escaped(style.labels(step.index)); };
  const std::size_t width = column_width(ray.steps, name_of);
  for (const Entry<Col> step : ray.steps) {
    out << Left{name_of(step), width} << (step.value > 0 ? "  +" : "  ")
        << style.numbers.value(step.value) << '\n';
  }
}

}  // namespace lp_solve
