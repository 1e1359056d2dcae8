// After the header come the segments, in any order. Each begins with its letter.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <system_error>
#include <utility>

#include "formats/exact_decimal.h"
#include "formats/exact_numbers.h"
#include "formats/input_limits.h"
#include "formats/nl/nl_cursor.h"
#include "formats/nl/nl_file.h"
#include "formats/nl/nl_header.h"
#include "formats/text/gzip.h"
#include "formats/text/numbers.h"
#include "model/bounds.h"

namespace lp_solve {
namespace {

using NlNameSource = std::function<NlNames()>;

class NlReader {
 public:
  NlReader(NlCursor cursor, const NlNameSource& name_source, bool is_exact)
      : cursor_(cursor),
        is_exact_(is_exact),
        header_(read_nl_header(cursor_, file_)),
        names_(header_.has_names ? name_source() : NlNames()),
        terms_(model_.row_count() + header_.objective_count),
        constants_(terms_.size()),
        last_line_of_(model_.col_count(), -1) {}

  NlFile read();

 private:
  // Rows and objectives are numbered together as lines, the rows first.
  struct Terms {
    int start = -1;  // in `entries_`
    int count = 0;
  };
  struct SetMember {
    double set_number = 0;
    double weight = 0;
  };

  void read_segment(char letter);
  int read_index(int count, std::string_view noun);
  int read_line_number(bool is_objective);
  int read_count();
  ExactDecimal read_number();
  ExactDecimal read_coefficient();
  void read_constant(int line);
  void read_terms(int line);
  BySide<ExactDecimal> read_bounds();
  template <class Index>
  void read_all_bounds(IndexedVector<Index, double>& lower, IndexedVector<Index, double>& upper,
                       bool& has_them);
  template <class Take>
  void read_values(int count, int index_count, bool are_real, Take take);
  void read_suffix();

  void expect_all_segments();
  void keep(NumberSite site, const ExactDecimal& number) {
    if (is_exact_) kept_.set(site, KeptNumber(number));
  }
  void finish_rows();
  void move_constant(Row row, Side side);
  void finish_objective();
  void finish_sets();
  std::string line_name(int line) const;

  NlCursor cursor_;
  bool is_exact_;
  KeptNumbers kept_;
  NlFile file_;
  Model& model_ = file_.model;
  NlHeader header_;
  NlNames names_;
  std::vector<Terms> terms_;
  std::vector<std::optional<ExactDecimal>> constants_;
  std::vector<Entry<Col>> entries_;
  ColVector<int> last_line_of_;
  std::map<Col, double> start_;
  std::map<Col, SetMember> set_members_;
  bool has_row_bounds_ = false;
  bool has_col_bounds_ = false;
};

NlFile NlReader::read() {
  while (!cursor_.at_end()) read_segment(cursor_.letter());
  expect_all_segments();
  finish_rows();
  finish_objective();
  finish_sets();
  if (is_exact_) kept_.list_in(model_);
  for (const auto& [col, value] : start_) file_.start.push_back({col, value});
  for (const Col col : IndexRange<Col>(std::min(model_.col_count(), names_.cols.size()))) {
    model_.col_names.push_back(names_.cols[col]);
  }
  return std::move(file_);
}

void NlReader::read_segment(char letter) {
  switch (letter) {
    case 'C':
      return read_constant(read_line_number(false));
    case 'O': {
      const int line = read_line_number(true);
      const bool maximises = cursor_.integer() != 0;
      if (line == model_.row_count()) model_.sense = maximises ? Sense::maximize : Sense::minimize;
      return read_constant(line);
    }
    case 'J':
    case 'G':
      return read_terms(read_line_number(letter == 'G'));
    case 'r':
      return read_all_bounds(model_.row_lower, model_.row_upper, has_row_bounds_);
    case 'b':
      return read_all_bounds(model_.col_lower, model_.col_upper, has_col_bounds_);
    case 'k':  // the lengths of the columns, which follow from the rows
      for (int count = read_count(); count > 0; --count) {
        cursor_.end_record();
        cursor_.integer();
      }
      return cursor_.end_record();
    case 'x':
      return read_values(read_count(), model_.col_count(), true,
                         [&](int index, double value) { start_[Col{index}] = value; });
    case 'd':  // first duals
      return read_values(read_count(), model_.row_count(), true, [](int, double) {});
    case 'S':
      return read_suffix();
    case 'V':
      cursor_.fail({"the model is nonlinear: it has a defined variable"});
    case 'F':
      cursor_.fail({"the model is nonlinear: it calls an imported function"});
    case 'L':
      cursor_.fail({"the model is not linear: it has a logical constraint"});
    default:
      cursor_.fail({"expected the letter of a segment"});
  }
}

int NlReader::read_index(int count, std::string_view noun) {
  const int index = cursor_.integer();
  if (index < 0 || index >= count) cursor_.fail({"there is no ", noun, " ", std::to_string(index)});
  return index;
}

int NlReader::read_line_number(bool is_objective) {
  return is_objective ? model_.row_count() + read_index(header_.objective_count, "objective")
                      : read_index(model_.row_count(), "constraint");
}

int NlReader::read_count() {
  const int count = cursor_.integer();
  if (count < 0) cursor_.fail({"a count cannot be negative"});
  return count;
}

ExactDecimal NlReader::read_number() {
  return is_exact_ ? cursor_.exact_real() : ExactDecimal(as_written(cursor_.real()));
}

ExactDecimal NlReader::read_coefficient() {
  ExactDecimal value = read_number();
  if (!value.is_finite()) cursor_.fail({"this number must be finite"});
  return value;
}

// What is not among the terms of a line comes as an expression, which must be a number.
void NlReader::read_constant(int line) {
  if (constants_[line]) cursor_.fail({line_name(line), " is given twice"});
  cursor_.end_record();
  const char kind = cursor_.letter();
  if (std::string_view("ovfh").find(kind) != std::string_view::npos) {
    cursor_.fail({line_name(line), " is nonlinear; only linear models can be solved"});
  }
  if (kind == 'n') {
    constants_[line] = read_coefficient();
  } else if (kind == 's' || kind == 'l') {
    constants_[line] = ExactDecimal(kind == 's' ? cursor_.short_integer() : cursor_.integer());
  } else {
    cursor_.fail({"expected an expression"});
  }
  cursor_.end_record();
}

void NlReader::read_terms(int line) {
  if (terms_[line].start >= 0) cursor_.fail({"the terms of ", line_name(line), " are given twice"});
  terms_[line] = {static_cast<int>(entries_.size()), read_count()};
  if (entries_.size() + terms_[line].count > max_item_count) {
    cursor_.fail({"there are more than 2^31 - 1 nonzeros"});
  }
  cursor_.end_record();
  for (int k = 0; k < terms_[line].count; ++k) {
    const Col col{read_index(model_.col_count(), "variable")};
    if (std::exchange(last_line_of_[col], line) == line) {
      cursor_.fail({line_name(line), " has this variable twice"});
    }
    const ExactDecimal value = read_coefficient();
    entries_.push_back({col, value.nearest()});
    if (line < model_.row_count()) keep(NumberSite::entry(Row{line}, col), value);
    if (line == model_.row_count()) keep(NumberSite::cost(col), value);
    cursor_.end_record();
  }
}

BySide<ExactDecimal> NlReader::read_bounds() {
  const char kind = cursor_.letter();
  if (kind == '5') cursor_.fail({"the model is not linear: it has a complementarity constraint"});
  if (kind < '0' || kind > '4') cursor_.fail({"expected a kind of bound, from 0 to 4"});
  BySide<ExactDecimal> bounds{ExactDecimal(-infinity), ExactDecimal(infinity)};
  if (kind == '0' || kind == '2' || kind == '4') bounds.lower = read_number();
  if (kind == '0' || kind == '1') bounds.upper = read_number();
  if (kind == '4') bounds.upper = bounds.lower;
  if (bounds.lower.nearest() == infinity || bounds.upper.nearest() == -infinity) {
    cursor_.fail({"no value can meet an infinite bound on this side"});
  }
  cursor_.end_record();
  return bounds;
}

template <class Index>
void NlReader::read_all_bounds(IndexedVector<Index, double>& lower,
                               IndexedVector<Index, double>& upper, bool& has_them) {
  if (std::exchange(has_them, true)) cursor_.fail({"these bounds are given twice"});
  cursor_.end_record();
  for (const Index index : lower.indices()) {
    const BySide<ExactDecimal> bounds = read_bounds();
    lower[index] = bounds.lower.nearest();
    upper[index] = bounds.upper.nearest();
    keep(NumberSite::bound(index, Side::lower), bounds.lower);
    keep(NumberSite::bound(index, Side::upper), bounds.upper);
  }
}

template <class Take>
void NlReader::read_values(int count, int index_count, bool are_real, Take take) {
  cursor_.end_record();
  for (; count > 0; --count) {
    const int index = read_index(index_count, "index");
    const double value = are_real ? cursor_.real() : cursor_.integer();
    if (is_finite_number(value)) take(index, value);
    cursor_.end_record();
  }
}

void NlReader::read_suffix() {
  constexpr int owner_bits = 3;
  constexpr int real_bit = 4;
  const int kind = cursor_.integer();
  const int count = read_count();
  const std::string_view name = cursor_.word();
  const int owner = kind & owner_bits;
  const int owner_counts[] = {model_.col_count(), model_.row_count(), header_.objective_count, 1};
  read_values(count, owner_counts[owner], (kind & real_bit) != 0, [&](int index, double value) {
    if (owner == 0 && name == "sosno") set_members_[Col{index}].set_number = value;
    if (owner == 0 && name == "ref") set_members_[Col{index}].weight = value;
  });
}

// A file that is cut off between two segments must not pass for a smaller model.
void NlReader::expect_all_segments() {
  const auto expect = [&](bool is_there, const std::string& part) {
    if (!is_there) cursor_.fail({"the file ends without ", part});
  };
  expect(has_row_bounds_ || model_.row_count() == 0, "the limits of the constraints");
  expect(has_col_bounds_ || model_.col_count() == 0, "the bounds of the variables");
  if (const auto missing =
          std::ranges::find(constants_, false, [](const auto& given) { return given.has_value(); });
      missing != constants_.end()) {
    expect(false, line_name(static_cast<int>(missing - constants_.begin())));
  }
  expect(std::ssize(entries_) == std::int64_t{header_.nonzero_count} + header_.objective_term_count,
         "the number of terms that its header gives");
}

void NlReader::finish_rows() {
  RowMatrix rows;
  for (const Row row : model_.rows()) {
    for (int k = 0; k < terms_[row].count; ++k) {
      const auto [col, value] = entries_[terms_[row].start + k];
      if (value != 0) rows.add_entry(col, value);
    }
    rows.finish_line();
    if (row < names_.rows.size()) model_.row_names.push_back(names_.rows[row]);
    if (constants_[row]->is_zero()) continue;
    for (const Side side : {Side::lower, Side::upper}) move_constant(row, side);
  }
  model_.matrix = rows.transposed(model_.col_count());
}

void NlReader::move_constant(Row row, Side side) {
  double& bound = (side == Side::lower ? model_.row_lower : model_.row_upper)[row];
  if (std::isinf(bound)) return;
  const NumberSite site = NumberSite::bound(row, side);
  const ExactDecimal moved = kept_.get(site, bound).decimal() - *constants_[row];
  bound = moved.nearest() + 0.0;
  if (!is_finite_number(bound)) cursor_.fail({"a limit of ", line_name(row), " is too large"});
  if (const std::string_view fault = is_exact_ ? exactness_fault(moved) : ""; !fault.empty()) {
    cursor_.fail({"a limit of ", line_name(row), " ", fault});
  }
  keep(site, moved);
}

void NlReader::finish_objective() {
  if (header_.objective_count == 0) return;
  const int line = model_.row_count();
  model_.objective_name = names_.rows[Row{line}];
  model_.cost_offset = constants_[line]->nearest();
  keep(NumberSite::cost_offset(), *constants_[line]);
  for (int k = 0; k < terms_[line].count; ++k) {
    const auto [col, value] = entries_[terms_[line].start + k];
    model_.cost[col] = value;
  }
}

// A positive number names a set of order 1, and a negative one a set of order 2.
void NlReader::finish_sets() {
  std::map<double, SpecialOrderedSet> sets;
  for (const auto& [col, member] : set_members_) {
    if (member.set_number != 0) sets[member.set_number].members.push_back({col, member.weight});
  }
  for (auto& [number, set] : sets) {
    set.order = number > 0 ? 1 : 2;
    std::ranges::stable_sort(set.members, {}, &Entry<Col>::value);
    model_.sets.push_back(std::move(set));
  }
}

std::string NlReader::line_name(int line) const {
  const bool is_row = line < model_.row_count();
  const std::string_view name = names_.rows[Row{line}];
  return (is_row ? "constraint " : "objective ") +
         (name.empty() ? std::to_string(is_row ? line : line - model_.row_count())
                       : "'" + std::string(name) + "'");
}

template <class Index>
Names<Index> names_in_file(const std::string& path) {
  Names<Index> names;
  if (std::error_code error; !std::filesystem::is_regular_file(path, error)) return names;
  const Source source = Source::from_file(path);
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::string_view name = rest.substr(0, rest.find('\n'));
    if (name.size() > max_name_bytes) fail_file(path, {"a name is longer than 4096 bytes"});
    names.push_back(name);
    rest.remove_prefix(std::min(name.size() + 1, rest.size()));
  }
  return names;
}

NlFile read_nl_bytes(std::string_view source_name, ByteBuffer bytes, const NlNameSource& names,
                     const WarningHandler& on_warning, bool is_exact) {
  if (is_gzip(bytes.view())) bytes = gunzip(bytes.view(), source_name, on_warning);
  if (bytes.view().starts_with('b'))
    return NlReader({source_name, bytes.view()}, names, is_exact).read();
  const Source source(source_name, std::move(bytes), on_warning);
  if (source.text().empty()) fail_file(source_name, {"the input is empty"});
  return NlReader(NlCursor(source), names, is_exact).read();
}

}  // namespace

NlFile read_nl(std::string_view source_name, ByteBuffer bytes, const NlNames& names,
               const WarningHandler& on_warning, bool keep_exact_numbers) {
  const auto given_names = [&] { return names; };
  return read_nl_bytes(source_name, std::move(bytes), given_names, on_warning, keep_exact_numbers);
}

NlFile read_nl_file(const std::string& stub, const WarningHandler& on_warning,
                    bool keep_exact_numbers) {
  const auto names_beside = [&] {
    return NlNames{names_in_file<Row>(stub + ".row"), names_in_file<Col>(stub + ".col")};
  };
  return read_nl_bytes(stub + ".nl", read_bytes(stub + ".nl"), names_beside, on_warning,
                       keep_exact_numbers);
}

}  // namespace lp_solve
