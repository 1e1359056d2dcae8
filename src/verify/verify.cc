#include "verify/verify.h"

#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <utility>
#include <vector>

#include "verify/derivations.h"
#include "verify/model_facts.h"
#include "verify/proof_text.h"
#include "verify/solution_check.h"

namespace lp_solve {
namespace {

// Reads the sections in their order. Each function fails unless its section holds.
class ProofChecker {
 public:
  ProofChecker(const Model& model, ProofText::ByteSource source)
      : model_(model),
        numbers_(model, model.exact_numbers),
        text_(std::move(source)),
        is_integer_(model.col_count()),
        derivations_(text_, is_integer_, model.col_names) {}

  Verdict check() {
    if (const std::string_view part = part_beyond_vipr(model_); !part.empty()) {
      text_.fail({"the format cannot state the model's ", part});
    }
    read_version();
    read_variables();
    read_integers();
    read_objective();
    read_given_constraints();
    read_claim();
    read_solutions();
    read_derivations();
    return verdict_;
  }

 private:
  void open_section(std::string_view keyword) {
    text_.begin_step(keyword);
    text_.expect(keyword);
  }

  void read_version() {
    open_section("VER");
    const std::string_view version = text_.word("a version");
    if (version != "1.0" && version != "1.1") text_.fail({"version '", version, "' is not known"});
  }

  // All that follows is compared with the model, so any one-to-one mapping is sound. SCIP puts t_
  // before each name, and a proof of a model whose names it cannot hold numbers them.
  void read_variables() {
    open_section("VAR");
    const std::int64_t count = text_.count("a count");
    if (count > model_.col_count()) text_.fail({"the proof has more variables than the model"});
    std::vector<std::string> names;
    while (std::ssize(names) < count) names.emplace_back(text_.word("a name"));

    std::size_t most_found = 0;
    for (const Naming naming : {Naming::own, Naming::prefixed, Naming::numbered}) {
      std::map<std::string, Col> unused;
      for (const Col col : model_.cols()) unused.emplace(name_of(col, naming), col);
      cols_.clear();
      for (const std::string& name : names) {
        const auto found = unused.extract(name);
        if (found.empty()) break;
        cols_.push_back(found.mapped());
      }
      if (cols_.size() == names.size()) return;
      most_found = std::max(most_found, cols_.size());
    }
    text_.fail({"'", names[most_found], "' is not a variable of the model, or is listed twice"});
  }

  enum class Naming { own, prefixed, numbered };
  std::string name_of(Col col, Naming naming) const {
    if (naming == Naming::numbered) return 'x' + std::to_string(col);
    std::string name(model_.col_names[col]);
    std::ranges::replace(name, ' ', '_');
    return naming == Naming::prefixed ? "t_" + name : name;
  }
  std::string label_of(Col col) const {
    return name_of(col, model_.col_names[col].empty() ? Naming::numbered : Naming::own);
  }

  Col read_variable() {
    return cols_[text_.index_below(std::ssize(cols_), "the index of a variable")];
  }

  void read_integers() {
    open_section("INT");
    for (std::int64_t left = text_.count("a count"); left > 0; --left) {
      const Col col = read_variable();
      if (!model_.is_integer[col]) text_.fail({label_of(col), " is not an integer in the model"});
      is_integer_[col] = true;
    }
  }

  ProofTerms read_terms(std::string_view count_word) {
    const std::int64_t count = text_.count_in(count_word, "a count of terms");
    if (count > std::ssize(cols_)) text_.fail({"there are more terms than variables"});
    ProofTerms terms;
    terms.reserve(count);
    while (std::ssize(terms) < count) terms.push_back({read_variable(), text_.number()});
    constexpr auto by_column = &ExactEntry<Col>::index;
    if (!std::ranges::is_sorted(terms, {}, by_column)) std::ranges::sort(terms, {}, by_column);
    if (const auto twice = std::ranges::adjacent_find(terms, {}, by_column); twice != terms.end()) {
      text_.fail({label_of(twice->index), " has two terms"});
    }
    std::erase_if(terms, [](const ExactEntry<Col>& term) { return term.value == 0; });
    return terms;
  }

  // The proof may scale the objective. A negative factor turns a minimum into a maximum.
  void read_objective() {
    open_section("OBJ");
    const std::string_view sense = text_.word("min or max");
    if (sense != "min" && sense != "max") text_.fail({"expected min or max, not '", sense, "'"});
    is_minimised_ = sense == "min";
    objective_ = std::make_shared<const ProofTerms>(read_terms(text_.word("a count of terms")));
    objective_scale_ = is_minimised_ == (model_.sense == Sense::minimize) ? 1 : -1;
    if (!objective_->empty()) {
      const auto& [col, cost] = objective_->front();
      if (numbers_.cost[col] != 0) objective_scale_ *= abs(numbers_.cost[col] / cost);
    }
    ColVector<Rational> costs(model_.col_count());
    for (const auto& [col, cost] : *objective_) costs[col] = objective_scale_ * cost;
    for (const Col col : model_.cols()) {
      if (costs[col] == numbers_.cost[col]) continue;
      text_.fail({"the objective is not the model's, in its sense or the cost of ", label_of(col)});
    }
  }

  ProofConstraint read_constraint(std::string_view name) {
    text_.begin_step(name);
    const std::string_view sense = text_.word("L, G or E");
    if (sense != "L" && sense != "G" && sense != "E") {
      text_.fail({"expected L, G or E, not '", sense, "'"});
    }
    ProofLimit limit;
    if (sense != "E") limit.relation = sense == "L" ? Relation::at_most : Relation::at_least;
    limit.side = text_.number();
    const std::string_view count = text_.word("OBJ or a count of terms");
    return {count == "OBJ" ? objective_ : std::make_shared<const ProofTerms>(read_terms(count)),
            std::move(limit)};
  }

  void read_given_constraints() {
    open_section("CON");
    const std::int64_t count = text_.count("a count");
    if (text_.count("a count of bounds") > count) text_.fail({"there are more bounds than all"});
    const ModelFacts facts(numbers_, model_.is_integer);
    for (std::int64_t k = 0; k < count; ++k) {
      ProofConstraint constraint = read_constraint(text_.word("a constraint"));
      if (!facts.imply(constraint)) text_.fail({"no row or bound of the model gives this"});
      derivations_.add_given(std::move(constraint));
    }
  }

  void read_claim() {
    open_section("RTP");
    const std::string_view kind = text_.word("infeas or range");
    verdict_.is_infeasible = kind == "infeas";
    if (verdict_.is_infeasible) return;
    if (kind != "range") text_.fail({"expected infeas or range, not '", kind, "'"});
    const auto read_end = [&](std::string_view missing) -> std::optional<Rational> {
      const std::string_view word = text_.word("a number");
      if (word == missing) return std::nullopt;
      return text_.number_in(word);
    };
    bound_ = read_end("-inf");
    reached_ = read_end("inf");
    if (!is_minimised_) std::swap(bound_, reached_);
    if (!bound_ && !reached_) text_.fail({"the range claims nothing"});
    if (bound_) verdict_.bound = objective_scale_ * *bound_ + numbers_.cost_offset;
    if (reached_) verdict_.reached = objective_scale_ * *reached_ + numbers_.cost_offset;
  }

  bool is_better(const Rational& a, const Rational& b) const {
    return is_minimised_ ? a < b : a > b;
  }

  // Returns its value in the proof's objective.
  Rational read_solution() {
    text_.begin_step(text_.word("a solution"));
    const ExactJudgement judgement =
        judge_exactly(model_, numbers_, read_terms(text_.word("a count of terms")));
    if (!judgement.violations.empty()) {
      const Requirement broken = judgement.violations.front().requirement;
      if (broken.kind == Requirement::Kind::row) {
        const std::string number = std::to_string(broken.index + 1);
        const std::string_view name = model_.row_names[broken.row()];
        text_.fail({"this solution breaks the model's row ", name.empty() ? number : name});
      }
      const bool is_fractional = broken.kind == Requirement::Kind::integer;
      text_.fail({"in this solution ", label_of(broken.col()),
                  is_fractional ? " is not whole" : " is outside its bounds"});
    }
    return (judgement.objective - numbers_.cost_offset) / objective_scale_;
  }

  // `sol` cuts off points that are as good as the best solution. That is sound only because the
  // claim is first held against that solution.
  void read_solutions() {
    open_section("SOL");
    std::optional<Rational> best;
    for (std::int64_t left = text_.count("a count"); left > 0; --left) {
      const Rational value = read_solution();
      if (verdict_.is_infeasible || (bound_ && is_better(value, *bound_))) {
        text_.fail({"this solution contradicts the claim"});
      }
      if (!best || is_better(value, *best)) best = value;
    }
    text_.begin_step("SOL");
    if (reached_ && (!best || is_better(*reached_, *best))) {
      text_.fail({"no solution reaches the claimed ", reached_->get_str()});
    }
    if (!best) return;
    if (is_integral_sum(*objective_, is_integer_)) *best += is_minimised_ ? -1 : 1;
    derivations_.allow_cutoff(
        {objective_, {is_minimised_ ? Relation::at_most : Relation::at_least, *best}});
  }

  void read_derivations() {
    open_section("DER");
    verdict_.derivation_count = text_.count("a count");
    std::string_view name = next_name();
    for (std::int64_t k = 0; k < verdict_.derivation_count; ++k, name = next_name()) {
      if (name.empty()) text_.fail({"the proof ends before all the steps that DER counts"});
      derivations_.derive(read_constraint(name));
    }
    if (!name.empty()) text_.fail({"'", name, "' follows the last of the steps that DER counts"});

    if (verdict_.is_infeasible) {
      derivations_.expect_conclusion(
          {std::make_shared<const ProofTerms>(), {Relation::at_least, 1}});
    } else if (bound_) {
      const ProofLimit limit{is_minimised_ ? Relation::at_least : Relation::at_most, *bound_};
      if (objective_->empty() && limit.admits_zero()) return;
      derivations_.expect_conclusion({objective_, limit});
    }
  }

  // It is empty at the end. SCIP closes the line of some steps with the word `global`.
  std::string_view next_name() {
    const bool is_on_same_line = text_.line_goes_on();
    if (text_.at_end()) return {};
    const std::string_view name = text_.word("a name");
    if (!is_on_same_line || name != "global") return name;
    return text_.at_end() ? "" : text_.word("a name");
  }

  const Model& model_;
  const ExactProblem numbers_;
  ProofText text_;
  std::vector<Col> cols_;       // of the proof's variables
  ColVector<bool> is_integer_;  // as far as the proof says so
  Derivations derivations_;

  std::shared_ptr<const ProofTerms> objective_;
  bool is_minimised_ = true;
  Rational objective_scale_ = 1;  // turns the proof's costs into the model's
  // These are those of the verdict, but in the proof's objective.
  std::optional<Rational> bound_;
  std::optional<Rational> reached_;
  Verdict verdict_;
};

Verdict verify_bytes(const Model& model, ProofText::ByteSource source) {
  try {
    return ProofChecker(model, std::move(source)).check();
  } catch (const ProofError& error) {
    Verdict refusal;
    refusal.fault = error.fault;
    return refusal;
  }
}

}  // namespace

std::string_view part_beyond_vipr(const Model& model) {
  if (!model.sets.empty()) return "special ordered sets";
  if (std::ranges::count(model.is_semicontinuous, 1) > 0) return "semi-continuous variables";
  if (!model.indicators.empty()) return "indicator constraints";
  return model.later_objectives.empty() ? "" : "ranked objectives";
}

// zlib passes on the bytes of a file that is not gzipped.
Verdict verify_file(const Model& model, const std::string& path) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rbe"), gzclose_r);
  if (file == nullptr) fail_file(path, {"cannot open: ", std::strerror(errno)});
  return verify_bytes(model, [&](std::span<char> room) {
    const int count = gzread(file.get(), room.data(), static_cast<unsigned>(room.size()));
    int error = Z_OK;
    gzerror(file.get(), &error);
    if (error == Z_MEM_ERROR) throw std::bad_alloc();
    if (error == Z_ERRNO) fail_file(path, {"cannot read: ", std::strerror(errno)});
    if (error != Z_OK || count < 0) fail_file(path, {"the gzip data is damaged or cut short"});
    return static_cast<std::size_t>(count);
  });
}

Verdict verify_text(const Model& model, std::string_view proof) {
  return verify_bytes(model, [&](std::span<char> room) {
    const std::size_t count = proof.copy(room.data(), room.size());
    proof.remove_prefix(count);
    return count;
  });
}

}  // namespace lp_solve
