// The list of rules, in the order in which they are tried.
#pragma once

#include <span>
#include <string_view>

#include "presolve/presolve.h"
#include "presolve/reducer.h"

namespace lp_solve::presolving {

enum class Tier : std::uint8_t {
  cheap,      // a few passes over the matrix
  expensive,  // only in a thorough presolve
  last,       // once, at the end
};

// The problems that a rule is for. One for integer problems restores no duals or basis.
enum class Scope : std::uint8_t { any, linear, integer };

// A primal rule keeps every feasible point, or asks the Reducer before it drops one.
enum class Argument : std::uint8_t { primal, dual };

struct RuleEntry {
  PresolveRule rule;
  std::string_view name;
  Scope scope = Scope::any;
  Argument argument = Argument::primal;
  Tier tier = Tier::cheap;
  void (*on_row)(Reducer&, Row) = nullptr;
  void (*on_col)(Reducer&, Col) = nullptr;
  void (*sweep)(Reducer&) = nullptr;
  int passes = 30;  // the most work for one sweep, in passes over the matrix
};

// Returns the rules in the order of PresolveRule.
std::span<const RuleEntry> rule_table();

}  // namespace lp_solve::presolving
