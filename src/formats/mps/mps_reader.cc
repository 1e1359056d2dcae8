#include "formats/mps/mps_reader.h"

#include <array>
#include <forward_list>
#include <span>
#include <string>
#include <utility>

#include "formats/mps/cards.h"
#include "formats/mps/entry_line.h"
#include "formats/mps/fixed_fields.h"
#include "formats/mps/mps_builder.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

struct BoundCode {
  std::string_view code;
  BoundType type;
  bool needs_value;
};

constexpr std::array<BoundCode, 11> bound_codes{{{"up", BoundType::up, true},
                                                 {"lo", BoundType::lo, true},
                                                 {"fx", BoundType::fx, true},
                                                 {"bv", BoundType::bv, false},
                                                 {"fr", BoundType::fr, false},
                                                 {"mi", BoundType::mi, false},
                                                 {"pl", BoundType::pl, false},
                                                 {"li", BoundType::li, true},
                                                 {"ui", BoundType::ui, true},
                                                 {"sc", BoundType::sc, false},
                                                 {"si", BoundType::si, false}}};

const BoundCode* bound_code_named(std::string_view word) {
  if (word.size() != 2) return nullptr;
  const char first = to_lower(word[0]);
  const char second = to_lower(word[1]);
  for (const BoundCode& known : bound_codes) {
    if (known.code[0] == first && known.code[1] == second) return &known;
  }
  return nullptr;
}

// Such as PuLP's `*SENSE:Maximize` and lp_solve's `*<meta origsense='MAX'>`.
bool says_maximize(std::string_view comment) {
  const auto find_word = [](std::string_view text, std::string_view word) {
    return std::search(text.begin(), text.end(), word.begin(), word.end(),
                       [](char a, char b) { return to_lower(a) == b; });
  };
  const auto mentions = [&](std::string_view word) {
    return find_word(comment, word) != comment.end();
  };
  return comment == negated_objective_comment || mentions("maximiz") || mentions("maximis") ||
         (mentions("sense") && mentions("max"));
}

class MpsReader {
 public:
  MpsReader(TextWindows text, const ReadOptions& options, Diagnostics& diagnostics)
      : text_(std::move(text)), diagnostics_(diagnostics), builder_(options, diagnostics) {}

  Model read() {
    builder_.reserve(text_.total_bytes());
    // Windows after ENDATA are fetched too, which checks that they are text.
    Place last_place = nullptr;
    for (std::string_view rest = text_.next(); !rest.empty(); rest = text_.next()) {
      diagnostics_.enter_window(rest, line_number_ + 1);
      last_place = end_of(rest) - (rest.ends_with('\n') ? 1 : 0);
      while (!rest.empty() && section_ != MpsSection::end) {
        const bool has_short_cut = section_ == MpsSection::columns && !builder_.draft().is_exact();
        if (!has_short_cut || !read_entry_lines(rest)) read_cards(rest);
      }
      check_text_after_end(rest);
    }
    if (section_ != MpsSection::end)
      diagnostics_.fail(last_place, {"the file ends without ENDATA"});
    Model model = builder_.finish();
    if (!has_sense_ && !maximize_comment_.empty()) heed_maximize_comment(model);
    return model;
  }

 private:
  // Cutting several lines before reading any lets the look-ups of their names overlap.
  void read_cards(std::string_view& rest) {
    std::size_t count = 0;
    for (; count < batch_.size() && !rest.empty(); ++count) {
      batch_[count].take_from(rest);
      prefetch_names(batch_[count]);
    }
    for (MpsCard& card : std::span(batch_).first(count)) {
      if (section_ == MpsSection::end) {
        rest = {card.line().data(), end_of(rest)};
        return;
      }
      read_card(card);
    }
  }

  // False if the first line is not an EntryLine.
  bool read_entry_lines(std::string_view& rest) {
    std::size_t count = 0;
    for (EntryLine& entries : entry_lines_) {
      if (!entries.take_from(rest, layout_ == MpsLayout::free)) break;
      prefetch_names(entries);
      ++count;
    }
    for (const EntryLine& entries : std::span(entry_lines_).first(count)) {
      diagnostics_.note_line(entries.line, ++line_number_);
      builder_.add_entries(entries, in_integer_block_);
    }
    return count > 0;
  }

  [[gnu::always_inline]] void prefetch_names(const EntryLine& entries) {
    builder_.draft().col_names().prefetch(entries.column);
    // With one pair the second is stale, which costs less than asking.
    for (const auto& [row, value] : entries.pairs) builder_.draft().row_names().prefetch(row);
  }

  [[gnu::always_inline]] void prefetch_names(const MpsCard& card) {
    const NameTable<Row>& rows = builder_.draft().row_names();
    const NameTable<Col>& cols = builder_.draft().col_names();
    if (card.size() < 2) return;
    if (section_ == MpsSection::bounds) {
      if (card.size() > 2 && !builder_.names_come_in_order()) cols.prefetch(card[2]);
      return;
    }
    if (section_ == MpsSection::columns && cols.is_large()) cols.prefetch(card[0]);
    if (!rows.is_large()) return;
    for (int field = 1; field < card.size(); field += 2) rows.prefetch(card[field]);
  }

  bool has_fixed_layout() {
    if (!layout_) layout_ = detect_mps_layout(text_.from_start());
    return layout_ == MpsLayout::fixed;
  }

  bool needs_fixed_columns(const MpsCard& card) {
    if (card.depends_on_layout()) return has_fixed_layout();
    return card.may_have_parted_number() && has_parted_number(card);
  }

  // In a free file `1 e1 2` is a value and another pair, even if it happens to keep to the columns.
  bool has_parted_number(const MpsCard& card) {
    std::string_view number = layout_ == MpsLayout::free ? "" : card.parted_number();
    if (number.empty()) return false;
    take_word(number);
    const std::string_view row = take_word(number);
    const bool is_pair = builder_.has_row(row) && parse_number(trimmed(number));
    return !is_pair && has_fixed_layout();
  }

  // Some writers put a quadratic objective there, as a second model.
  void check_text_after_end(std::string_view text) {
    while (!text.empty()) {
      std::string_view line = take_line(text);
      diagnostics_.note_line(line, ++line_number_);
      if (line.empty() || is_blank(line.front())) continue;
      const std::string_view word = take_word(line);
      const std::optional<MpsSection> section = mps_section_named(word);
      if (section == MpsSection::nonlinear) fail_at_nonlinear_section(word);
      if (section > MpsSection::name && section != MpsSection::end && trimmed(line).empty()) {
        diagnostics_.warn("sections after ENDATA", word.data(),
                          {"this section comes after ENDATA, and is ignored"});
      }
    }
  }

  [[noreturn]] void fail_at_nonlinear_section(std::string_view word) {
    diagnostics_.fail(word.data(), {"section ", word, " is quadratic, conic or logical, and only ",
                                    "linear models can be solved; state it with linear rows, ",
                                    "integer columns or SOS"});
  }

  void heed_maximize_comment(Model& model) {
    if (maximize_comment_ == negated_objective_comment) {
      model.sense = Sense::maximize;
      model.cost_offset = 0 - model.cost_offset;
      for (double& cost : model.cost) cost = 0 - cost;
      for (ExactNumber& number : model.exact_numbers) {
        using enum ExactNumber::Place;
        if (number.place != cost && number.place != cost_offset) continue;
        number.value = Rational(-Rational(number.value)).get_str();
      }
      return;
    }
    const bool is_negated = maximize_comment_.starts_with("*<meta origsense");
    diagnostics_.warn(
        "senses in comments", maximize_comment_.data(),
        {is_negated ? "lp_solve 5.5 negated this objective, so its minimum is minus "
                      "the maximum that was meant; -max would not restore it"
                    : "a comment does not set the sense; to maximise, use -max or OBJSENSE"});
  }

  void read_card(MpsCard& card) {
    const std::string_view line = card.line();
    diagnostics_.note_line(line, ++line_number_);
    if (line.starts_with('*')) {
      const bool in_preamble = section_ <= MpsSection::rows;
      if (in_preamble && maximize_comment_.empty() && says_maximize(line)) {
        maximize_comment_ = diagnostics_.keep(trimmed(line));
      }
      return;
    }
    if (card.size() == 0) return;
    const bool is_data = section_ >= MpsSection::rows && line.starts_with(' ');
    if (is_data && needs_fixed_columns(card)) card.split_at_columns();
    const bool is_plainly_data =
        section_ >= MpsSection::rows && is_blank(line.front()) && card.size() > 1;
    if (is_plainly_data || !read_heading(card)) read_data(card);
  }

  // False if the card is data after all. Free files may indent a heading, or begin a data line in
  // the first column.
  bool read_heading(const MpsCard& card) {
    const std::optional<MpsSection> section = mps_section_named(card[0]);
    if (!section) {
      if (section_ < MpsSection::rows || card.size() > 1 || is_blank(card.line().front()))
        return false;
      diagnostics_.fail(card[0].data(), {"unknown section '", card[0], "'"});
    }
    if (section == MpsSection::right_hand_side && section_ == section && card.size() > 2)
      return false;
    open_section(*section, card);
    return true;
  }

  void open_section(MpsSection section, const MpsCard& card) {
    section_ = section;
    const std::string_view argument = trimmed({end_of(card[0]), end_of(card.line())});
    if (section == MpsSection::nonlinear) fail_at_nonlinear_section(card[0]);
    if (argument.empty()) return;
    if (section == MpsSection::name) {
      builder_.draft().check_name(argument);
      builder_.draft().model().name = argument;
    }
    if (section == MpsSection::objective_sense) read_sense(argument);
    if (section == MpsSection::objective_name) builder_.choose_objective(argument);
  }

  void read_data(const MpsCard& card) {
    switch (section_.value_or(MpsSection::name)) {
      case MpsSection::objective_sense:
        return read_sense({card[0].data(), end_of(card.back())});
      case MpsSection::objective_name:
        return builder_.choose_objective({card[0].data(), end_of(card.back())});
      case MpsSection::rows:
        return read_row(card);
      case MpsSection::columns:
        return read_entries(card);
      case MpsSection::right_hand_side:
      case MpsSection::ranges:
        return read_pairs(card, names_a_set(card) ? 1 : 0);
      case MpsSection::bounds:
        return read_bound(card);
      case MpsSection::sets:
        return read_set_line(card);
      case MpsSection::indicators:
        return read_indicator(card);
      default:
        diagnostics_.fail(card[0].data(), {"expected an MPS section such as NAME or ROWS"});
    }
  }

  void read_sense(std::string_view word) {
    const bool maximize = is_one_of(word, {"MAX", "MAXIMIZE", "MAXIMISE"});
    if (!maximize && !is_one_of(word, {"MIN", "MINIMIZE", "MINIMISE"})) {
      diagnostics_.fail(word.data(), {"expected MAX or MIN"});
    }
    builder_.draft().model().sense = maximize ? Sense::maximize : Sense::minimize;
    has_sense_ = true;
  }

  void read_row(const MpsCard& card) {
    if (card.size() < 2) diagnostics_.fail(end_of(card[0]), {"expected a row's type and name"});
    expect_end(card, 2);
    switch (card[0].size() == 1 ? to_lower(card[0].front()) : '?') {
      case 'n':
        return builder_.add_free_row(card[1]);
      case 'l':
        return builder_.add_row(card[1], Relation::at_most);
      case 'g':
        return builder_.add_row(card[1], Relation::at_least);
      case 'e':
        return builder_.add_row(card[1], Relation::equal);
      default:
        diagnostics_.fail(card[0].data(), {"expected a row type: N, L, G or E"});
    }
  }

  void read_entries(const MpsCard& card) {
    if (card.size() >= 2 && card[card.size() - 2].ends_with("'MARKER'")) {
      return read_marker(card.back());
    }
    const bool named = names_a_set(card);
    builder_.select_column(named ? card[0] : card[0].substr(0, 0), in_integer_block_);
    read_pairs(card, named ? 1 : 0);
  }

  void read_marker(std::string_view kind) {
    in_integer_block_ = same_word(kind, "'INTORG'");
    if (!in_integer_block_ && !same_word(kind, "'INTEND'")) {
      diagnostics_.fail(kind.data(), {"expected the marker 'INTORG' or 'INTEND'"});
    }
  }

  // The name that opens a line of (row, value) pairs may be left out.
  bool names_a_set(const MpsCard& card) const {
    if (card.size() % 2 == 1 && (card.size() == 1 || !is_comment(card, 2))) return true;
    return !builder_.has_row(card[0]) || !parse_number(card[1]);
  }

  bool is_comment(const MpsCard& card, int field) const {
    return card[field].starts_with('$') && !builder_.has_row(card[field]);
  }

  void read_pairs(const MpsCard& card, int first) {
    if (card.size() == first) {
      diagnostics_.fail(end_of(card.back()), {"expected a row and a value"});
    }
    for (int field = first; field < std::min(card.size(), first + 4); field += 2) {
      if (is_comment(card, field)) return;
      const ExactDecimal value = literal(card, field + 1);
      if (section_ == MpsSection::columns && builder_.draft().is_exact()) {
        builder_.add_exact_entry(card[field], value);
      } else if (section_ == MpsSection::columns) {
        builder_.add_entry(card[field], value.nearest());
      } else if (section_ == MpsSection::ranges) {
        builder_.set_range(card[field], lasting_number(card[field + 1]));
      } else {
        builder_.set_right_hand_side(card[field], value);
      }
    }
    expect_end(card, first + 4);
  }

  void read_bound(const MpsCard& card) {
    const BoundCode* const code = bound_code_named(card[0]);
    if (code == nullptr) diagnostics_.fail(card[0].data(), {"unknown bound type '", card[0], "'"});
    if (card.size() == 1) diagnostics_.fail(end_of(card[0]), {"expected the name of a column"});
    const int col_field = names_a_bound_set(card, code->needs_value) ? 2 : 1;
    const bool has_value = code->needs_value || card.size() > col_field + 1;
    const ExactDecimal value = has_value ? literal(card, col_field + 1) : ExactDecimal();
    builder_.set_bound(code->type, card[col_field], builder_.draft().kept(value, {card[0].data()}));
    expect_end(card, col_field + 2);
  }

  bool names_a_bound_set(const MpsCard& card, bool needs_value) {
    if (card.size() != 3) return card.size() > 3;
    if (card[1].empty() || !parse_number(card[2])) return true;
    return !needs_value && is_column(card[2]);
  }

  // A set opens with `Sn [case] [name] [priority]`. A member is `[case] column weight`, or
  // `[case] column:weight`.
  void read_set_line(const MpsCard& card) {
    if (opens_set(card)) return read_set_heading(card);
    expect_end(card, 3);
    const std::string_view last = card.back();
    const std::size_t colon = last.rfind(':');
    if (colon != std::string_view::npos && colon > 0) {
      return builder_.add_set_member(last.substr(0, colon), number(last.substr(colon + 1)));
    }
    const int weight_field = std::max(card.size() - 1, 1);
    const double weight = number(card, weight_field);
    if (card[weight_field - 1].empty()) diagnostics_.fail(last.data(), {"expected a column"});
    builder_.add_set_member(card[weight_field - 1], weight);
  }

  bool opens_set(const MpsCard& card) {
    const std::string_view type = card[0];
    if (type.size() < 2 || to_lower(type[0]) != 's' || !is_digit(type[1])) return false;
    const bool could_be_member = (card.size() == 2 || card.size() == 3) &&
                                 is_column(card[card.size() - 2]) && parse_number(card.back());
    return !could_be_member && card.back().find(':') == std::string_view::npos;
  }

  void read_set_heading(const MpsCard& card) {
    expect_end(card, 4);
    ModelDraft& draft = builder_.draft();
    const bool has_priority = card.size() == 4 || (card.size() == 3 && parse_number(card[2]));
    const int name_field = card.size() - (has_priority ? 2 : 1);
    const double priority =
        has_priority ? number(card.back()) : static_cast<double>(draft.model().sets.size() + 1);
    draft.add_set(name_field > 0 ? card[name_field] : std::string_view(), number(card[0].substr(1)),
                  priority, card[0].data());
  }

  void read_indicator(const MpsCard& card) {
    if (!same_word(card[0], "IF") || card.size() < 4) {
      diagnostics_.fail(card[0].data(), {"expected IF, a row, a binary column, and 0 or 1"});
    }
    expect_end(card, 4);
    builder_.add_indicator(card[1], card[2], number(card, 3));
  }

  bool is_column(std::string_view name) { return builder_.draft().col_names().contains(name); }

  double number(const MpsCard& card, int field) {
    if (field >= card.size()) diagnostics_.fail(end_of(card.back()), {"expected a number"});
    return number(card[field]);
  }

  // It has every digit if the draft is exact.
  ExactDecimal literal(const MpsCard& card, int field) {
    const double value = number(card, field);
    if (!builder_.draft().is_exact()) return ExactDecimal(value);
    return builder_.draft().literal(without_blanks(card[field]), card[field].data());
  }

  double number(std::string_view field) {
    const double value = number_or_nan(field);
    return std::isnan(value) ? number_with_blanks(field) : value;
  }

  // Only a field that was cut at the fixed columns can hold blanks.
  [[gnu::noinline]] double number_with_blanks(std::string_view field) {
    const std::optional<double> value = parse_number(without_blanks(field));
    if (!value || field.size() > strict_number_width) fail_at_number(field);
    return *value;
  }

  std::string_view lasting_number(std::string_view field) {
    return is_among(' ', field) ? joined_numbers_.emplace_front(without_blanks(field)) : field;
  }

  [[noreturn]] void fail_at_number(std::string_view field) {
    const bool has_comma = field.find(',') != std::string_view::npos;
    diagnostics_.fail(field.data(), {"'", field, "' is not a number",
                                     has_comma ? "; use a decimal point and no commas" : ""});
  }

  void expect_end(const MpsCard& card, int field) {
    if (field < card.size() && !card[field].starts_with('$')) {
      diagnostics_.fail(card[field].data(),
                        {"too many fields; a name may hold blanks only if the whole file keeps to "
                         "the fixed columns"});
    }
  }

  TextWindows text_;
  Diagnostics& diagnostics_;
  MpsBuilder builder_;
  std::array<MpsCard, 8> batch_;
  std::array<EntryLine, 16> entry_lines_;
  std::int64_t line_number_ = 0;
  std::optional<MpsLayout> layout_;
  std::optional<MpsSection> section_;
  bool in_integer_block_ = false;
  bool has_sense_ = false;
  std::string_view maximize_comment_;
  std::forward_list<std::string> joined_numbers_;
};

}  // namespace

Model read_mps(TextWindows text, const ReadOptions& options, Diagnostics& diagnostics) {
  return MpsReader(std::move(text), options, diagnostics).read();
}

}  // namespace lp_solve
