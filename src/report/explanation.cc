#include "report/explanation.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

#include "formats/text/messages.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t widest_aligned_column = 40;
// A long text keeps this many bytes of its start, and of its end, where the limit is.
constexpr std::size_t clipped_head = 110;
constexpr std::size_t clipped_tail = 40;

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

}  // namespace

void print_infeasible_set(Output& out, const InfeasibleSet& set,
                          std::span<const WordedRequirement> members) {
  out << '\n';
  if (set.is_feasible_without_limit)
    out << "The model has solutions, but none as good as -b asks.\n";
  out << heading_of(set) << '\n';
  const std::size_t origin_width = column_width(members, origin_of);
  const std::size_t title_width = column_width(members, title_of);
  for (const WordedRequirement& member : members) {
    out << Left{origin_of(member), origin_width} << "  " << Left{title_of(member), title_width}
        << "  " << escaped(with_middle_clipped(member.text)) << '\n';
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
