#include "formats/writing/layout_5_5.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

#include "formats/name_table.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

std::string with_precision(double value, std::chars_format format, int precision) {
  std::array<char, 64> buffer{};
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, format, precision).ptr};
}

// Such as 1.50E-7, where the C library gives 1.50e-07.
std::string with_short_exponent(double value, int decimals) {
  const std::string text = with_precision(value, std::chars_format::scientific, decimals);
  const std::size_t mark = text.find('e');
  return text.substr(0, mark) + 'E' + std::to_string(std::stoi(text.substr(mark + 1)));
}

std::string_view shortened(std::string_view name) { return clipped(name, fixed_name_width); }

bool stay_distinct_when_shortened(const std::vector<std::string_view>& names) {
  NameTable<int> taken;
  for (const std::string_view name : names) {
    if (!name.empty() && !taken.insert(shortened(name)).second) return false;
  }
  return true;
}

}  // namespace

std::string lp_number_5_5(double value) {
  std::string text = with_precision(value + 0, std::chars_format::general, 12);
  return number_or_nan(text) == value ? text : exact_number(value);
}

std::string mps_number_5_5(double value, bool is_coefficient) {
  value = std::clamp(value + 0, -written_infinity, written_infinity);
  const bool is_small = is_coefficient ? std::abs(value) <= 1e-4 : std::abs(value) < 1e-4;
  const bool is_plain = value == 0 || (!is_small && value > -1e11 && value < 1e12);
  const int width = static_cast<int>(fixed_number_width);
  for (int decimals = width - 2; decimals >= 0; --decimals) {
    const std::string text = is_plain ? with_precision(value, std::chars_format::fixed, decimals)
                                      : with_short_exponent(value, decimals);
    if (std::ssize(text) <= width) return std::string(width - text.size(), ' ') + text;
  }
  return mps_number_5_5(std::round(value),
                        is_coefficient);  // rounding up gave it one digit too many
}

std::string meta_comments_5_5(const Model& model) {
  std::string text = "*<meta creator='lp_solve v5.5'>\n";
  const auto add_count = [&](std::string_view key, auto count) {
    text.append("*<meta ").append(key).append("=").append(std::to_string(count)).append(">\n");
  };
  int equalities = 0;
  for (const Row row : model.rows()) equalities += model.row_lower[row] == model.row_upper[row];
  const auto semicontinuous = std::ranges::count(model.is_semicontinuous, true);
  add_count("rows", model.row_count());
  add_count("columns", model.col_count());
  add_count("equalities", equalities);
  if (!model.sets.empty()) add_count("SOS", model.sets.size());
  add_count("integers", std::ranges::count(model.is_integer, true));
  if (semicontinuous > 0) add_count("scvars", semicontinuous);
  return text + "*<meta origsense='" + (model.sense == Sense::maximize ? "MAX" : "MIN") + "'>\n*\n";
}

std::string_view model_name(const Model& model, Dialect dialect) {
  std::string_view name = model.name;
  return dialect == Dialect::version_5_5 ? take_word(name) : name;
}

std::vector<int> set_order(const Model& model, Dialect dialect) {
  std::vector<int> order(model.sets.size());
  std::iota(order.begin(), order.end(), 0);
  if (dialect == Dialect::version_5_5) {
    std::ranges::stable_sort(order, {}, [&](int k) { return model.sets[k].priority; });
  }
  return order;
}

void shorten_names_5_5(std::vector<std::string_view>& row_names,
                       std::vector<std::string_view>& col_names,
                       std::vector<std::string_view>& set_names, WriteWarnings& warnings) {
  if (!stay_distinct_when_shortened(row_names) || !stay_distinct_when_shortened(col_names)) {
    warnings.warn("replaced names", {"fixed MPS gives a name 8 characters, which would make two "
                                     "alike, so all rows and columns are named by number"});
    std::ranges::fill(row_names, "");
    std::ranges::fill(col_names, "");
  }
  for (std::vector<std::string_view>* names : {&row_names, &col_names, &set_names}) {
    for (std::string_view& name : *names) {
      if (shortened(name) != name) warnings.note_replaced_name(name, shortened(name));
      name = shortened(name);
    }
  }
}

}  // namespace lp_solve
