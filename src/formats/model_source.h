// Finds the words in which a model's file states something. A Model knows only the line, and a line
// may hold several statements, so each look-up narrows them down by what the right one must
// contain. It answers only if exactly one is left.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/read.h"

namespace lp_solve {

struct SourceStatement {
  enum class Kind { other, relation, declaration, set };

  int first_line = 0;
  int last_line = 0;
  std::string text;  // on one line and without comments; for MPS, which is not quoted, empty
  Kind kind = Kind::other;
};

class ModelSource {
 public:
  using Names = std::span<const std::string_view>;  // an empty name is ignored

  ModelSource(std::string_view text, Format format);

  // A statement that gives all the row's limits: two if it is a range.
  const SourceStatement* find_row(int line, Names names, bool is_range) const;
  // A relation or a declaration.
  const SourceStatement* find_bound(int line, std::string_view name) const;
  const SourceStatement* find_integer(int line, std::string_view name) const;

  // A Model has no lines for these.
  const SourceStatement* find_semicontinuous(std::string_view name) const;
  const SourceStatement* find_set(int set, Names names) const;

 private:
  std::span<const SourceStatement> on_line(int line) const;

  std::vector<SourceStatement> statements_;
  bool is_mps_;  // then the statements are the heads of the sets
};

}  // namespace lp_solve
