// The solver's own certificates, changed so that their claims are false. The changes are to the
// problem and the claim, and the model is made to match, so nearly always only a derivation can
// give the fault away. A forger then rewrites each step that is refused, and tries again.
#include <gtest/gtest.h>

#include <algorithm>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "support/random_problems.h"
#include "support/text_sink.h"
#include "support/trials.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

using Words = std::vector<std::string>;

std::string joined(const Words& words) {
  std::string text;
  for (const std::string& word : words) text.append(word).push_back(' ');
  return text;
}

struct Statement {
  std::string name;
  std::string sense;
  std::string side;
  Words terms;     // OBJ, or a count and its pairs; those of a step are joined into one
  Words reason{};  // its kind, and all the rest

  std::string text() const { return name + ' ' + sense + ' ' + side + ' ' + joined(terms); }
};

// A proof in its parts, with the solutions left as they are.
class Forgery {
 public:
  explicit Forgery(const std::string& text) {
    std::istringstream input(text);
    for (std::string word; input >> word;) unread_.push_back(word);
    std::ranges::reverse(unread_);
    while (next() != "VAR") continue;
    names_ = take(std::stoi(next()));
    next();
    integers_ = take(std::stoi(next()));
    take(2);
    objective_ = take_terms();
    givens_.resize(std::stoi(take(3)[1]));
    for (Statement& given : givens_) given = {next(), next(), next(), take_terms()};
    if (take(2)[1] == "range") bound_ = Rational(take(2)[0]);
    next();
    for (std::string word = next(); word != "DER"; word = next()) solutions_.push_back(word);
    steps_.resize(std::stoi(next()));
    for (Statement& step : steps_) {
      step = {next(), next(), next(), {joined(take_terms())}};
      step.reason = {take(2)[1], ""};
      for (std::string word = next(); word != "}"; word = next()) step.reason[1] += word + ' ';
      next();
    }
  }

  void mutate(Random& random) {
    Statement& given = givens_[random.below(static_cast<int>(givens_.size()))];
    const int kind = random.below(6);
    if (kind <= 1) {
      shift(given.side, (given.sense == "G" ? -1 : 1) * random.integer(1, 3));
    } else if (kind == 2 && given.terms.size() > 1) {
      shift(given.terms[2 + 2 * random.below(std::stoi(given.terms[0]))], random.integer(-2, 2));
    } else if (kind == 3) {
      std::erase_if(integers_, [&](const std::string&) { return random.chance(0.5); });
    } else if (kind == 4 && objective_.size() > 1) {
      shift(objective_[2 + 2 * random.below(std::stoi(objective_[0]))], random.integer(-2, 2));
    } else if (bound_) {
      overclaim(random);
    }
  }

  // Says whether an ordinary solve clearly contradicts the claim.
  bool has_false_claim() const {
    const Result truth = solve(model());
    if (truth.status == Status::unbounded) return true;
    return truth.status == Status::optimal && (!bound_ || truth.objective < bound_->get_d() - 1e-4);
  }

  // Gives the step on this line another reason, or makes it say what its reason gives. Returns
  // false if there is no step there.
  bool rewrite(const ProofFault& fault, Random& random) {
    const std::int64_t place = fault.line - 2;
    if (place < 0 || place >= std::ssize(steps_)) return false;
    Statement& step = steps_[place];
    const std::size_t given = fault.cause.find("= ");
    if (given != std::string::npos && random.chance(0.7)) {
      step.side = fault.cause.substr(given + 2, fault.cause.find(',') - given - 2);
    } else if (step.reason[0] == "lin" && random.chance(0.5)) {
      step.reason[0] = "rnd";
    } else {
      step.reason = {random.chance(0.8) ? "asm" : "sol"};
    }
    return true;
  }

  // It claims only its bound, so it may keep its solutions or not. Step k is on line k + 2.
  std::string text(bool has_solutions) const {
    std::string text = joined({"VER 1.0 VAR", std::to_string(names_.size()), joined(names_), "INT",
                               std::to_string(integers_.size()), joined(integers_), "OBJ min",
                               joined(objective_), "CON", std::to_string(givens_.size()), "0"});
    for (const Statement& given : givens_) text += given.text();
    text +=
        joined({"RTP", bound_ ? "range " + bound_->get_str() + " inf" : "infeas", "SOL",
                has_solutions ? joined(solutions_) : "0", "DER", std::to_string(steps_.size())});
    for (const Statement& step : steps_) {
      text += '\n' + step.text() + "{ " + joined(step.reason) + "} -1";
    }
    return text;
  }

  // The problem that the proof states.
  Model model() const {
    std::string text = "min: ";
    for (const std::string& name : names_) text += "+ 0 " + name;
    text += sum_of(objective_) + ';';
    for (const Statement& given : givens_) {
      const char* const relation = given.sense == "E" ? "=" : given.sense == "L" ? "<=" : ">=";
      text += joined(
          {"0", names_[0], "+ 0", names_[0], sum_of(given.terms), relation, given.side, ";"});
    }
    for (const std::string& name : names_) text += "free " + name + ';';
    for (const std::string& index : integers_) text += "int " + names_[std::stoi(index)] + ';';
    return read_text(text);
  }

 private:
  static void shift(std::string& number, const Rational& amount) {
    number = Rational(Rational(number) + amount).get_str();
  }

  // The last step is made to agree with the new claim.
  void overclaim(Random& random) {
    if (steps_.empty()) return;
    Statement& last = steps_.back();
    if (random.chance(0.3)) {
      bound_.reset();
      last = {last.name, "G", "1", {"0"}, last.reason};
    } else {
      *bound_ += Rational(1, random.chance(0.5) ? 1 : random.integer(2, 1000));
      last = {last.name, "G", bound_->get_str(), {"OBJ"}, last.reason};
    }
  }

  std::string sum_of(const Words& terms) const {
    std::string sum;
    for (std::size_t k = 1; k < terms.size(); k += 2) {
      sum += " + " + terms[k + 1] + ' ' + names_[std::stoi(terms[k])];
    }
    return sum;
  }

  std::string next() {
    if (unread_.empty()) throw std::runtime_error("the certificate ends too early");
    std::string word = unread_.back();
    unread_.pop_back();
    return word;
  }
  Words take(int count) {
    Words words(count);
    for (std::string& word : words) word = next();
    return words;
  }
  Words take_terms() {
    const std::string count = next();
    Words words = take(count == "OBJ" ? 0 : 2 * std::stoi(count));
    words.insert(words.begin(), count);
    return words;
  }

  Words unread_;  // the next one is last
  Words names_;
  Words integers_;
  Words objective_;
  std::vector<Statement> givens_;
  std::optional<Rational> bound_;  // none if the claim is infeasibility
  Words solutions_;
  std::vector<Statement> steps_;
};

std::string random_certificate(Random& random) {
  Model model;
  static_cast<Problem&>(model) = random_problem(random, {.rows = 5,
                                                         .cols = 7,
                                                         .density = 0.7,
                                                         .feasible = random.chance(0.7),
                                                         .boxed = true,
                                                         .integer_share = random.below(4) / 3.0});
  TextSink sink;
  Options options;
  options.certificate = &sink;
  EXPECT_TRUE(solve(model, options).is_certified);
  EXPECT_EQ(verify_text(model, sink.text()).fault.value_or(ProofFault()).cause, "") << sink.text();
  return sink.text();
}

TEST(Mutations, ThatMakeTheClaimFalseAreRefused) {
  constexpr int mutations_of_each = 12;
  constexpr int most_rewrites = 6;
  Random random(19);
  int false_claims = 0;
  int refused_at_a_step = 0;
  while (false_claims < trials(1000)) {
    const std::string certificate = random_certificate(random);
    const Forgery unchanged(certificate);
    ASSERT_FALSE(verify_text(unchanged.model(), unchanged.text(true)).fault) << certificate;
    for (int k = 0; k < mutations_of_each; ++k) {
      Forgery forgery = unchanged;
      forgery.mutate(random);
      if (!forgery.has_false_claim()) continue;
      ++false_claims;
      const Model model = forgery.model();
      bool has_solutions = true;
      for (int rewrites = 0; rewrites < most_rewrites; ++rewrites) {
        const std::string text = forgery.text(has_solutions);
        const std::optional<ProofFault> fault = verify_text(model, text).fault;
        if (!fault) FAIL() << "this was accepted:\n" << text;
        if (!forgery.rewrite(*fault, random)) has_solutions = false;
        if (rewrites + 1 == most_rewrites && fault->line > 1) ++refused_at_a_step;
      }
    }
  }
  EXPECT_GT(refused_at_a_step, trials(900));
}

}  // namespace
}  // namespace lp_solve
