#include "cli/help.h"

#include <cstddef>
#include <string>
#include <vector>

#include "cli/option_table.h"
#include "cli/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t page_width = 79;
constexpr std::size_t name_indent = 2;
constexpr std::size_t text_indent = 23;

// Fills lines with the pieces, from the column `indent`, where the first line has already reached.
template <class Pieces>
void print_filled(Output& out, const Pieces& pieces, std::size_t indent) {
  std::size_t column = indent;
  for (const std::string_view piece : pieces) {
    if (column > indent && column + 1 + piece.size() > page_width) {
      out << '\n' << Right{"", indent};
      column = indent;
    }
    const std::size_t width = piece.size() + (column > indent ? 1 : 0);
    out << Right{piece, width};
    column += width;
  }
  out << '\n';
}

std::string with_operand(std::string_view name, const Operand& operand) {
  if (operand.kind == Operand::Kind::none) return std::string(name);
  return operand.is_level() ? concat(name, "[", operand.placeholder, "]")
                            : concat(name, " ", operand.placeholder);
}

void print_described(Output& out, const Option& option) {
  std::string names(name_indent, ' ');
  for (const std::string_view name : split(option.names)) {
    names += concat(names.size() > name_indent ? ", " : "", name);
  }
  names = with_operand(names, option.operand);
  if (names.size() < text_indent) {
    out << Left{names, text_indent};
  } else {
    out << names << '\n' << Right{"", text_indent};
  }
  print_filled(out, split(option.help), text_indent);
}

void print_names_only(Output& out, const OptionGroup& group) {
  std::vector<std::string> names;
  for (const Option& option : group.options) {
    for (const std::string_view name : split(option.names)) {
      names.push_back(with_operand(name, option.operand));
    }
  }
  out << Right{"", name_indent};
  print_filled(out, names, name_indent);
}

}  // namespace

void print_help(Output& out) {
  out << "Usage: lp_solve [OPTION]... [FILE]\n"
         "Solves the linear or mixed-integer program in FILE, or on standard input.\n"
         "Options in the variable LP_SOLVE_OPTIONS are read first.\n";
  for (const OptionGroup& group : option_groups()) {
    out << '\n' << group.title << ":\n";
    if (group.support == Support::works) {
      for (const Option& option : group.options) print_described(out, option);
    } else {
      print_names_only(out, group);
    }
  }
  out << "\nExit status: 0 optimal, 1 suboptimal, 2 infeasible, 3 unbounded, 5 failed,\n"
         "6 interrupted, 7 out of time, 254 out of memory, 255 error.\n"
         "The manual page lp_solve(1) has the details.\n";
}

}  // namespace lp_solve
