// Puts a requirement into words: the author's own where the file has one statement for it, and else
// those of the LP format.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/model_source.h"
#include "lp_solve/explain.h"
#include "report/figures.h"
#include "report/labels.h"

namespace lp_solve {

struct WordedRequirement {
  Requirement::Kind kind;
  std::string name;  // of the row, variable, set or objective
  std::string text;
  int line = 0;              // 0 if there is none
  bool is_implicit = false;  // a bound that the format gives, and the file does not state
  Figure excess{};           // of a violation
};

struct ViolationFigure {
  Requirement requirement;
  Figure excess;
};

struct KindWords {
  std::string_view keyword;  // in JSON
  std::string_view title;    // before the name
};

KindWords words_for(Requirement::Kind kind);

class RequirementWording {
 public:
  RequirementWording(const Model& model, std::optional<double> objective_limit,
                     const Labels& labels, ModelSource source);

  // In the order of the file, and then those that have no line.
  std::vector<WordedRequirement> word_all(const std::vector<Requirement>& requirements) const;
  std::vector<WordedRequirement> word_all(const std::vector<Violation>& violations) const;
  std::vector<WordedRequirement> word_all(const std::vector<ViolationFigure>& violations) const;

 private:
  WordedRequirement word(Requirement requirement) const;
  WordedRequirement word_row(Row row) const;
  WordedRequirement word_bound(Requirement bound) const;
  WordedRequirement word_integer(Col col) const;
  WordedRequirement word_semicontinuous(Col col) const;
  WordedRequirement word_set(int set) const;
  WordedRequirement word_objective_limit() const;
  void append_term(std::string& sum, Entry<Col> term) const;

  const Model& model_;
  RowMatrix rows_;
  double objective_limit_;
  const Labels& labels_;
  ModelSource source_;
  std::map<Row, Indicator> indicators_;
};

}  // namespace lp_solve
