// The words of a proof, read through a buffer of fixed size. Memory goes only to words that are
// there, never to a count that the proof announces.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/text/messages.h"
#include "util/rational.h"
#include "verify/verdict.h"

namespace lp_solve {

// Ends the check at its first fault.
struct ProofError : std::runtime_error {
  explicit ProofError(ProofFault found)
      : std::runtime_error(found.cause), fault(std::move(found)) {}
  ProofFault fault;
};

class ProofText {
 public:
  // Fills the front of its argument, and returns how many bytes that took: 0 at the end.
  using ByteSource = std::function<std::size_t(std::span<char>)>;

  // This passes over a byte-order mark and the comment lines at the start.
  explicit ProofText(ByteSource source);

  // Faults are laid at the door of this step until the next one is named.
  void begin_step(std::string_view name) { step_ = name; }
  [[noreturn]] void fail(Cause cause) const;

  bool at_end();
  bool line_goes_on();

  // A word lasts until the next one is read. `what` names it, for the case that there is none.
  std::string_view word(std::string_view what);
  void expect(std::string_view keyword);

  // Each of these reads a word, or takes the one that it is given.
  std::int64_t count(std::string_view what) { return count_in(word(what), what); }
  std::int64_t count_in(std::string_view word, std::string_view what) const;
  std::int64_t index_below(std::int64_t limit, std::string_view what);
  Rational number() { return number_in(word("a number")); }
  Rational number_in(std::string_view word);
  // The denominator is positive, but the two may have a common factor.
  void ratio_in(std::string_view word, mpz_class& numerator, mpz_class& denominator);

 private:
  static constexpr int end_of_text = -1;

  int peek() {
    return next_ < filled_ || refill() ? static_cast<unsigned char>(buffer_[next_]) : end_of_text;
  }
  bool refill();
  bool set_digits(mpz_class& number, std::string_view digits);

  ByteSource source_;
  std::vector<char> buffer_;
  std::size_t next_ = 0;
  std::size_t filled_ = 0;
  std::int64_t line_ = 1;
  std::int64_t word_line_ = 1;
  std::string word_;
  std::string digits_;
  std::string step_;
};

}  // namespace lp_solve
