#include "mip/cliques/extraction.h"

#include <algorithm>
#include <cmath>

#include "model/tolerances.h"
#include "util/enclosure.h"

namespace lp_solve {
namespace {

// The cliques of a row may have this many times its entries. A knapsack row could give
// quadratically many.
constexpr std::size_t clique_entries_per_row_entry = 8;

// How far one side of a row is from the least activity, whose infinite terms are counted apart.
struct RowSlack {
  Enclosure finite;
  int infinite_terms = 0;
};

RowSlack slack_of(const BoundedProblem& model, Row row, double sign) {
  RowSlack room{Enclosure(model.side(row, sign))};
  for (const auto [col, value] : model.rows[row]) {
    const double bound = model.least_bound(col, sign * value);
    if (std::isinf(bound)) {
      ++room.infinite_terms;
    } else if (bound != 0) {
      room.finite -= product_of(sign * value, bound);
    }
  }
  return room;
}

template <class Visit>
void for_each_inequality(const BoundedProblem& model, Visit visit) {
  for (const Row row : model.problem.rows()) {
    for (const double sign : {1.0, -1.0}) {
      if (model.side(row, sign) < infinity) visit(row, sign);
    }
  }
}

// Adds the cliques of a knapsack. `items` are literals by falling weight, and their weights may sum
// to at most `capacity`.
void add_knapsack_cliques(const std::vector<Entry<Literal>>& items, double capacity,
                          CliqueTable& table) {
  std::vector<Literal> clique{items[0].index};
  const auto conflicts_with_clique = [&](std::size_t k) {
    return items[clique.size() - 1].value + items[k].value > capacity;
  };
  std::size_t next = 1;
  while (next < items.size() && conflicts_with_clique(next)) clique.push_back(items[next++].index);
  table.add(clique);

  // Each lighter item may still conflict with the heaviest few.
  for (std::size_t entries = 0;
       next < items.size() && entries < clique_entries_per_row_entry * items.size(); ++next) {
    while (!clique.empty() && !conflicts_with_clique(next)) clique.pop_back();
    if (clique.empty()) return;
    clique.push_back(items[next].index);
    table.add(clique);
    entries += clique.size();
    clique.pop_back();
  }
}

// Returns the row's only binary with its coefficient, or no_col if there are none or several.
Entry<Col> only_binary(const BoundedProblem& model, Row row) {
  Entry<Col> found{no_col, 0};
  for (const Entry<Col> entry : model.rows[row]) {
    if (!model.is_binary(entry.index)) continue;
    if (found.index != no_col) return {no_col, 0};
    found = entry;
  }
  return found;
}

// Records the bounds that follow when `cause` leaves the row's other columns this much room.
void add_implied_bounds(const BoundedProblem& model, Row row, double sign, Literal cause,
                        const RowSlack& room, VariableBounds& bounds) {
  for (const auto [col, value] : model.rows[row]) {
    const double coefficient = sign * value;
    const double least = model.least_bound(col, coefficient);
    if (col == col_of(cause) || model.is_fixed(col)) continue;
    if (room.infinite_terms != static_cast<int>(std::isinf(least))) continue;

    Enclosure own_room = room.finite;
    if (!std::isinf(least)) own_room += product_of(coefficient, least);
    double limit =
        (own_room / Enclosure(std::abs(coefficient))).upper();  // on the column or on its negative
    if (model.is_integer(col)) limit = std::floor(limit + feasibility_tolerance);
    if (coefficient > 0 && limit < model.upper[col]) bounds.add_upper(cause, col, limit);
    if (coefficient < 0 && -limit > model.lower[col]) bounds.add_lower(cause, col, -limit);
  }
}

}  // namespace

CliqueTable extract_cliques(const BoundedProblem& model) {
  CliqueTable table(model.problem.col_count());
  std::vector<Entry<Literal>> items;
  for_each_inequality(model, [&](Row row, double sign) {
    const RowSlack room = slack_of(model, row, sign);
    if (room.infinite_terms > 0) return;
    const double capacity = room.finite.upper() +
                            feasibility_tolerance * std::max({1.0, std::abs(model.side(row, sign)),
                                                              room.finite.nearest()});
    items.clear();
    double heaviest = 0;
    for (const auto [col, value] : model.rows[row]) {
      if (!model.is_binary(col)) continue;
      items.push_back({literal_of(col, sign * value > 0), std::abs(value)});
      heaviest = std::max(heaviest, std::abs(value));
    }
    if (items.size() < 2 || 2 * heaviest <= capacity) return;
    std::ranges::stable_sort(items, std::greater{}, &Entry<Literal>::value);
    add_knapsack_cliques(items, capacity, table);
  });
  return table;
}

VariableBounds extract_variable_bounds(const BoundedProblem& model) {
  VariableBounds bounds(model.problem.col_count());
  for_each_inequality(model, [&](Row row, double sign) {
    const auto [binary, value] = only_binary(model, row);
    if (binary == no_col) return;
    RowSlack room = slack_of(model, row, sign);
    const Literal heavy = literal_of(binary, sign * value > 0);
    add_implied_bounds(model, row, sign, negation(heavy), room, bounds);
    room.finite -= Enclosure(std::abs(value));
    add_implied_bounds(model, row, sign, heavy, room, bounds);
  });
  return bounds;
}

}  // namespace lp_solve
