// Runs a flex scanner over a text. Flex works on a small copy, but each token is a view of the
// text itself, so it outlives the scanner's buffer and gives its own place.
#pragma once

#include <cstdint>
#include <string_view>

#include "formats/text/diagnostics.h"
#include "formats/text/numbers.h"
#include "lp_solve/model.h"

namespace lp_solve {

// These two have no constructors, so that bison can keep them in a union.
struct Token {
  int kind;  // as the grammar numbers it; 0 is the end of the text
  std::uint32_t size;
  Place start;

  std::string_view text() const { return {start, size}; }
  Place end() const { return start + size; }
};

struct Signed {
  double value;
  Place start;
};

inline double value_of(Token number) { return number_or_nan(number.text()); }
Relation relation_of(Token relation);

inline double sign_of(Token sign) { return sign.kind == '-' ? -1 : 1; }
inline Token opposite_sign(Token sign) {
  return {sign.kind == '-' ? '+' : '-', sign.size, sign.start};
}

// With no -0.
inline Signed times(Signed signs, Token number) {
  return {signs.value * value_of(number) + 0, signs.start};
}

// What a scanner's actions work on.
class ScanInput {
 public:
  ScanInput(std::string_view text, Diagnostics& diagnostics)
      : text_(text), unfed_(text), match_(text.substr(0, 0)), diagnostics_(diagnostics) {}

  int feed(char* buffer, int room);
  void advance(int size) {
    match_ = {match_.data() + match_.size(), static_cast<std::size_t>(size)};
  }

  std::string_view match() const { return match_; }
  bool follows_sign() const {
    const std::string_view before(text_.data(), match_.data());
    return before.ends_with('+') || before.ends_with('-');
  }

  // Ends the match where `//` or `/*` begins within it, and returns its size.
  int cut_at_comment();

  void open_comment() { comment_ = match_.data(); }
  [[noreturn]] void fail_in_comment();

 private:
  std::string_view text_;
  std::string_view unfed_;
  std::string_view match_;
  Place comment_ = nullptr;
  Diagnostics& diagnostics_;
};

struct ScannerFunctions {
  int (*create)(ScanInput* input, void** state);
  int (*scan)(void* state);
  int (*destroy)(void* state);
};

class Scanner {
 public:
  Scanner(const ScannerFunctions& functions, std::string_view text, Diagnostics& diagnostics);
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  ~Scanner() { functions_.destroy(state_); }

  Token next() {
    const int kind = functions_.scan(state_);
    if (kind == 0) input_.advance(0);
    return {kind, static_cast<std::uint32_t>(input_.match().size()), input_.match().data()};
  }

 private:
  ScannerFunctions functions_;
  ScanInput input_;
  void* state_ = nullptr;
};

}  // namespace lp_solve
