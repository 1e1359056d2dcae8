// The tokens that the CPLEX LP grammar sees, and what to say when it refuses one.
#pragma once

#include <string_view>

#include "formats/scanner.h"
#include "grammar/cplex_parser.h"

namespace lp_solve {

extern const ScannerFunctions cplex_scanner;

// Whether the word just matched, which would open a section of `kind`, stands where a heading does.
bool is_cplex_heading(const ScanInput& input, int kind);

class CplexTokens {
 public:
  CplexTokens(std::string_view text, Diagnostics& diagnostics)
      : scanner_(cplex_scanner, text, diagnostics), diagnostics_(diagnostics) {}

  Token next() {
    previous_ = last_;
    last_ = scanner_.next();
    return last_;
  }

  [[noreturn]] void fail_at_last_token();

 private:
  Scanner scanner_;
  Diagnostics& diagnostics_;
  Token previous_{};
  Token last_{};
};

}  // namespace lp_solve
