#include "cli/completion.h"

#include <string>
#include <vector>

#include "cli/option_actions.h"
#include "cli/option_table.h"
#include "cli/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

struct Spelling {
  std::string word;
  const Option* option;
};

// Each name, and each name with a level attached.
std::vector<Spelling> offered_spellings() {
  std::vector<Spelling> spellings;
  for (const OptionGroup& group : option_groups()) {
    if (group.support != Support::works) continue;
    for (const Option& option : group.options) {
      for (const std::string_view name : split(option.names)) {
        spellings.push_back({std::string(name), &option});
        if (!option.operand.is_level()) continue;
        for (const std::string_view level : split(option.operand.choices)) {
          spellings.push_back({concat(name, level), &option});
        }
      }
    }
  }
  return spellings;
}

std::string technique_list() {
  std::string list;
  for (const std::string_view name : switchable_techniques()) {
    list += concat(list.empty() ? "" : " ", name);
  }
  return list;
}

// The command that completes an operand. Empty if a file name or an option may come next.
std::string bash_operand(const Operand& operand) {
  switch (operand.kind) {
    case Operand::Kind::word:
    case Operand::Kind::word_and_file:
      return concat("words='", operand.choices, "'");
    case Operand::Kind::techniques:
      return concat("words='", technique_list(), "' prefix=${current%\"${current##*,}\"}");
    default:
      return "";
  }
}

std::string zsh_operand(const Operand& operand) {
  const std::string choices = operand.choices.empty() ? " " : concat("(", operand.choices, ")");
  switch (operand.kind) {
    case Operand::Kind::word:
      return concat(":", operand.placeholder, ":", choices);
    case Operand::Kind::techniques:
      return concat(":", operand.placeholder, ":_values -s , technique ", technique_list());
    case Operand::Kind::file:
      return ":FILE:_files";
    case Operand::Kind::word_and_file:
      return concat(":XLI:", choices, ":FILE:_files");
    default:
      return "";
  }
}

// For the brackets of an _arguments specification, which stands in single quotes.
std::string zsh_description(std::string_view help) {
  std::string text;
  for (const char character : help) {
    if (character == '[' || character == ']' || character == ':') text += '\\';
    text += character;
    if (character == '\'') text += "\\''";
  }
  return text;
}

}  // namespace

void print_bash_completion(Output& out) {
  const std::vector<Spelling> spellings = offered_spellings();
  out << "# shellcheck shell=bash\n"
         "# Made by lp_solve --completion bash.\n"
         "_lp_solve() {\n"
         "  local current=$2 previous=$3 words prefix=\n"
         "  case $previous in\n";
  for (const auto& [word, option] : spellings) {
    const std::string command = bash_operand(option->operand);
    if (!command.empty()) out << "    " << word << ") " << command << " ;;\n";
  }
  out << "    *)\n"
         "      [[ $current == -* ]] || { compopt -o default 2>/dev/null; return 0; }\n"
         "      words='";
  for (const Spelling& spelling : spellings) out << spelling.word << ' ';
  out << "' ;;\n"
         "  esac\n"
         "  mapfile -t COMPREPLY < <(compgen -P \"$prefix\" -W \"$words\" -- "
         "\"${current#\"$prefix\"}\")\n"
         "}\n"
         "complete -F _lp_solve lp_solve\n";
}

void print_zsh_completion(Output& out) {
  out << "#compdef lp_solve\n"
         "# Made by lp_solve --completion zsh.\n"
         "_arguments -S \\\n";
  for (const auto& [word, option] : offered_spellings()) {
    out << "  '" << word << '[' << zsh_description(option->help) << ']'
        << zsh_operand(option->operand) << "' \\\n";
  }
  out << "  ':model:_files'\n";
}

}  // namespace lp_solve
