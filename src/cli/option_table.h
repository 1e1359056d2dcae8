// The one list of options. Parsing, -h and shell completion all follow it, and a test holds the
// manual page to it.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "cli/argument.h"
#include "cli/settings.h"

namespace lp_solve {

struct Operand {
  enum class Kind {
    none,
    level,            // digits: attached, separate or left out
    level_and_count,  // then perhaps a second whole number
    word,
    techniques,  // their names, with commas between
    file,
    word_and_file,
  };

  Kind kind = Kind::none;
  std::string_view placeholder{};
  std::string_view choices{};  // for completion, with blanks between

  bool is_level() const { return kind == Kind::level || kind == Kind::level_and_count; }
};

// An option being applied: what the user gave, and what it may change.
struct Use {
  const Argument& argument;
  Settings& settings;
  SimplexOptions& simplex = settings.solver.simplex;
  SearchOptions& search = settings.solver.search;
};

// Early options set the defaults and the meaning of the others, wherever they stand.
enum class Stage { early, ordinary };

struct Option {
  std::string_view names;  // with blanks between
  Operand operand;
  std::string_view help;
  void (*apply)(const Use&);  // null if the option has no effect
  Stage stage = Stage::ordinary;
};

enum class Support { works, no_effect, refused };

struct OptionGroup {
  std::string_view title;
  std::span<const Option> options;
  Support support = Support::works;
};

std::span<const OptionGroup> option_groups();

// Null if no option has exactly this name.
const Option* find_option(std::string_view name);

// Every name in the table that is not refused, in its order.
std::vector<std::string_view> accepted_option_names();

}  // namespace lp_solve
