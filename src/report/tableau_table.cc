#include "report/tableau_table.h"

#include <cstddef>
#include <vector>

#include "formats/writing/row_form.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::size_t number_width = 3;
constexpr std::size_t entry_width = 15;

// A column or a slack as the table shows it.
struct ShownVariable {
  int number;
  double sign;  // +1 if it grows with the column's value or the row's activity, and else -1
  double value;
  double dual;
};

ShownVariable shown_column(Col col, const Result& result) {
  const int side = result.basis.cols[col] == BasisStatus::at_upper ? -1 : 1;
  return {side * (col + 1), 1.0 * side, result.values[col], result.reduced_costs[col]};
}

ShownVariable shown_slack(Row row, const Model& model, const Result& result) {
  const auto [relation, value, far_limit, is_range] = row_form(model, row);
  const double slack_sign = relation == Relation::at_least ? 1 : -1;
  const BasisStatus far_side = slack_sign > 0 ? BasisStatus::at_upper : BasisStatus::at_lower;
  const int side = relation != Relation::equal && result.basis.rows[row] == far_side ? -1 : 1;
  const int number = (relation == Relation::at_most ? -1 : 1) * (model.col_count() + row + 1);
  return {side * number, side * slack_sign, slack_sign * (result.activities[row] - value),
          result.duals[row]};
}

std::vector<ShownVariable> shown(const std::vector<Variable>& variables, const Model& model,
                                 const Result& result) {
  std::vector<ShownVariable> list;
  list.reserve(variables.size());
  for (const auto [col, row] : variables) {
    list.push_back(col == no_col ? shown_slack(row, model, result) : shown_column(col, result));
  }
  return list;
}

}  // namespace

void print_tableau(Output& out, const Model& model, const Result& result, const Style& style) {
  const std::vector<ShownVariable> basic = shown(result.tableau.basic, model, result);
  const std::vector<ShownVariable> nonbasic = shown(result.tableau.nonbasic, model, result);
  if (basic.empty()) return;
  // Unlike 5.5, keep a blank before an entry that fills its field.
  const auto print_entry = [&](double entry) {
    out << ' ' << Right{style.numbers.fixed(entry, 7), entry_width - 1};
  };

  out << concat("\nTableau at iter ", result.statistics.pivots, ":\n");
  for (const ShownVariable& variable : nonbasic) out << Right{concat(variable.number), entry_width};
  out << '\n';

  for (std::size_t i = 0; i < basic.size(); ++i) {
    out << Right{concat(basic[i].number), number_width};
    for (std::size_t j = 0; j < nonbasic.size(); ++j) {
      print_entry(-basic[i].sign * nonbasic[j].sign * result.tableau.rates[j][i]);
    }
    print_entry(basic[i].value);
    out << '\n';
  }

  const double better = model.sense == Sense::maximize ? 1 : -1;
  out << Right{"", number_width};
  for (const ShownVariable& variable : nonbasic)
    print_entry(better * variable.sign * variable.dual);
  print_entry(result.objective);
  out << '\n';
}

}  // namespace lp_solve
