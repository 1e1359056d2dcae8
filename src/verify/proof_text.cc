#include "verify/proof_text.h"

#include <algorithm>
#include <charconv>

#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr std::size_t proof_buffer_bytes = std::size_t{1} << 16;
constexpr std::size_t max_word_bytes = std::size_t{1} << 22;
constexpr std::size_t quoted_word_bytes = 100;

// A NUL does not count, so that an endless run of them soon meets the limit on a word.
bool parts_words(int byte) { return byte > 0 && byte <= ' '; }
bool ends_proof_line(int byte) { return byte == '\n' || byte == '\r'; }

}  // namespace

ProofText::ProofText(ByteSource source) : source_(std::move(source)), buffer_(proof_buffer_bytes) {
  begin_step("VER");
  if (peek() >= 0xFE) fail({"the proof is not ASCII or UTF-8 text"});
  if (peek() == 0xEF && std::string_view(buffer_.data(), filled_).starts_with("\xEF\xBB\xBF")) {
    next_ = 3;
  }
  while (!at_end() && peek() == '%') {
    while (peek() > 0 && !ends_proof_line(peek())) ++next_;
  }
}

void ProofText::fail(Cause cause) const {
  std::string text;
  for (const std::string_view part : cause) text += abridged(part, quoted_word_bytes);
  throw ProofError({word_line_, abridged(step_, quoted_word_bytes), text});
}

bool ProofText::refill() {
  next_ = 0;
  filled_ = source_(buffer_);
  return filled_ > 0;
}

bool ProofText::at_end() {
  for (int previous = 0; parts_words(peek()); ++next_) {
    if (peek() == '\r' || (peek() == '\n' && previous != '\r')) ++line_;
    previous = peek();
  }
  return peek() == end_of_text;
}

bool ProofText::line_goes_on() { return !at_end() && line_ == word_line_; }

std::string_view ProofText::word(std::string_view what) {
  if (at_end()) fail({"the proof ends where it needs ", what});
  word_line_ = line_;
  word_.clear();
  while (peek() != end_of_text && !parts_words(peek())) {
    const std::size_t start = next_;
    while (next_ < filled_ && !parts_words(static_cast<unsigned char>(buffer_[next_]))) ++next_;
    if (word_.empty() && next_ < filled_) return {&buffer_[start], next_ - start};
    word_.append(&buffer_[start], next_ - start);
    if (word_.size() > max_word_bytes) fail({"a word exceeds the limit of 4 MiB"});
  }
  return word_;
}

void ProofText::expect(std::string_view keyword) {
  const std::string_view found = word(keyword);
  if (found != keyword) fail({"expected '", keyword, "', not '", found, "'"});
}

std::int64_t ProofText::count_in(std::string_view word, std::string_view what) const {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), end_of(word), value);
  if (error != std::errc() || end != end_of(word) || value < 0) {
    fail({"expected ", what, ", not '", word, "'"});
  }
  return value;
}

std::int64_t ProofText::index_below(std::int64_t limit, std::string_view what) {
  const std::int64_t index = count(what);
  if (index >= limit) {
    fail({"expected ", what, " below ", std::to_string(limit), ", not ", std::to_string(index)});
  }
  return index;
}

bool ProofText::set_digits(mpz_class& number, std::string_view digits) {
  constexpr std::size_t most_in_a_word = 9;
  if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return is_digit(c); }))
    return false;
  if (digits.size() > most_in_a_word) return number.set_str(digits_.assign(digits), 10) == 0;
  int small = 0;
  for (const char digit : digits) small = 10 * small + (digit - '0');
  number = small;
  return true;
}

void ProofText::ratio_in(std::string_view word, mpz_class& numerator, mpz_class& denominator) {
  const std::string_view size = word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
  bool is_number = false;
  if (const std::size_t slash = size.find('/'); slash != std::string_view::npos) {
    is_number = set_digits(numerator, size.substr(0, slash)) &&
                set_digits(denominator, size.substr(slash + 1)) && denominator != 0;
  } else if (const std::size_t point = size.find('.'); point != std::string_view::npos) {
    is_number = set_digits(numerator, std::string(size).erase(point, 1));
    mpz_ui_pow_ui(denominator.get_mpz_t(), 10, size.size() - point - 1);
  } else {
    is_number = set_digits(numerator, size);
    denominator = 1;
  }
  if (!is_number) fail({"expected a whole number, fraction or decimal, not '", word, "'"});
  if (word.starts_with('-')) numerator = -numerator;
}

Rational ProofText::number_in(std::string_view word) {
  Rational value;
  ratio_in(word, value.get_num(), value.get_den());
  if (value.get_den() != 1) value.canonicalize();
  return value;
}

}  // namespace lp_solve
