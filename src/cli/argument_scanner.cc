#include "cli/argument_scanner.h"

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

#include "cli/words.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

bool is_digits(std::string_view word) {
  return !word.empty() && word.find_first_not_of(decimal_digits) == std::string_view::npos;
}

// An option in one word, as in -max, -S3 or --digits=9.
struct OptionWord {
  const Option* option;
  std::string_view name;
  std::optional<std::string_view> attached;
};

std::optional<OptionWord> as_option(std::string_view word) {
  if (const Option* option = find_option(word)) return OptionWord{option, word, std::nullopt};

  const bool is_long = word.starts_with("--");
  const std::size_t cut = word.find_first_of(is_long ? "=" : decimal_digits);
  if (cut == std::string_view::npos) return std::nullopt;
  const std::string_view name = word.substr(0, cut);
  const Option* option = find_option(name);
  if (option == nullptr) return std::nullopt;
  if (is_long && option->operand.kind != Operand::Kind::none) {
    return OptionWord{option, name, word.substr(cut + 1)};
  }
  if (option->operand.is_level()) return OptionWord{option, name, word.substr(cut)};
  return std::nullopt;
}

[[noreturn]] void fail_for_want_of_operand(const OptionWord& word) {
  throw UsageError(concat(word.name, " must be followed by ", word.option->operand.placeholder));
}

[[noreturn]] void fail_at_unknown_option(std::string_view word) {
  const std::optional<std::string_view> meant = close_option(word, accepted_option_names());
  throw UsageError(concat("unknown option ", in_quotes(word),
                          meant ? concat("; the nearest is ", *meant) : "; see lp_solve -h"));
}

class WordScanner {
 public:
  explicit WordScanner(std::span<const std::string> words) : words_(words) {}

  ScannedWords scan();

 private:
  GivenOption take_option(std::string_view word);
  std::string take_operand(const OptionWord& word);
  std::string take_digits() { return !words_.empty() && is_digits(words_[0]) ? take() : ""; }
  const std::string& take() { return std::exchange(words_, words_.subspan(1))[0]; }

  std::span<const std::string> words_;  // those not yet taken
};

ScannedWords WordScanner::scan() {
  ScannedWords scanned;
  bool options_ended = false;
  while (!words_.empty()) {
    const std::string& word = take();
    if (options_ended || !word.starts_with('-') || word == "-") {
      scanned.files.push_back(word);
    } else if (word == "--") {
      options_ended = true;
    } else {
      try {
        scanned.options.push_back(take_option(word));
      } catch (const UsageError& error) {
        scanned.errors.emplace_back(error.what());
      }
    }
  }
  return scanned;
}

GivenOption WordScanner::take_option(std::string_view word) {
  const std::optional<OptionWord> found = as_option(word);
  if (!found) fail_at_unknown_option(word);
  const Operand& operand = found->option->operand;
  Argument argument;
  argument.name = found->name;
  if (found->attached) {
    argument.operand = *found->attached;
    if (argument.operand.empty()) fail_for_want_of_operand(*found);
  } else if (operand.is_level()) {
    argument.operand = take_digits();
  } else if (operand.kind != Operand::Kind::none) {
    argument.operand = take_operand(*found);
  }
  if (operand.kind == Operand::Kind::level_and_count) argument.second_operand = take_digits();
  if (operand.kind == Operand::Kind::word_and_file) argument.second_operand = take_operand(*found);
  return {found->option, std::move(argument)};
}

// Another option is never taken, so that `-wlp -S3` does not write a file of that name.
std::string WordScanner::take_operand(const OptionWord& word) {
  if (words_.empty() || as_option(words_[0])) fail_for_want_of_operand(word);
  const bool may_be_empty = word.option->operand.kind == Operand::Kind::word;
  if (words_[0].empty() && !may_be_empty) fail_for_want_of_operand(word);
  return take();
}

}  // namespace

ScannedWords scan_words(std::span<const std::string> words) { return WordScanner(words).scan(); }

}  // namespace lp_solve
