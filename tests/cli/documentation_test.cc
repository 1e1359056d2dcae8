// The option table, -h and the manual page list the same options under the same headings.

#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "cli/help.h"
#include "cli/option_actions.h"
#include "cli/option_table.h"
#include "cli/words.h"

namespace lp_solve {
namespace {

using NamesByHeading = std::map<std::string, std::set<std::string>>;

NamesByHeading names_in_table() {
  NamesByHeading names;
  for (const OptionGroup& group : option_groups()) {
    for (const Option& option : group.options) {
      for (const std::string_view name : split(option.names)) {
        names[std::string(group.title)].emplace(name);
      }
    }
  }
  return names;
}

void add_names(std::string_view text, std::set<std::string>& names) {
  for (const std::string_view word : split(text)) {
    if (word.starts_with('-')) names.emplace(word.substr(0, word.find_first_of(",[")));
  }
}

// The page, with its changes of font as blanks and its dashes as typed.
std::string manual_page() {
  std::ostringstream source;
  source << std::ifstream(MANUAL_PAGE).rdbuf();
  std::string page = source.str();
  for (const auto& [from, to] : std::map<std::string, std::string>{
           {"\\fB", " "}, {"\\fI", " "}, {"\\fP", " "}, {"\\-", "-"}}) {
    for (std::size_t at = 0; (at = page.find(from, at)) != std::string::npos;) {
      page.replace(at, from.size(), to);
    }
  }
  return page;
}

TEST(Documentation, HelpListsEveryOption) {
  Output help;
  print_help(help);
  NamesByHeading names;
  std::string heading;
  for (const std::string_view line : split(help.pending(), '\n')) {
    EXPECT_LT(line.size(), 80U) << line;
    if (!line.starts_with(' ')) heading = line.substr(0, line.size() - 1);
    if (line.starts_with("  -")) add_names(line.substr(0, line.find("  ", 2)), names[heading]);
  }
  EXPECT_EQ(names, names_in_table());
}

TEST(Documentation, TheManualHasAnEntryForEveryOption) {
  const std::string page = manual_page();
  NamesByHeading names;
  std::string heading;
  bool is_tag = false;
  for (const std::string_view line : split(page, '\n')) {
    if (line.starts_with(".SH")) heading.clear();
    if (line.starts_with(".SS ")) heading = line.substr(4);
    if (is_tag && !heading.empty()) add_names(line, names[heading]);
    is_tag = line == ".TP" || line == ".TQ";
  }
  EXPECT_EQ(names, names_in_table());
}

TEST(Documentation, TheManualNamesEveryTechnique) {
  const std::string page = manual_page();
  const std::size_t start = page.find(".BI --disable");
  const std::string entry = page.substr(start, page.find(".SS", start) - start);
  std::set<std::string_view> named;
  for (const std::string_view line : split(entry, '\n')) {
    if (line.starts_with(".B ") || line.starts_with(".BR ")) named.insert(split(line)[1]);
  }
  const std::vector<std::string_view> techniques = switchable_techniques();
  EXPECT_EQ(named, std::set(techniques.begin(), techniques.end()));
}

}  // namespace
}  // namespace lp_solve
