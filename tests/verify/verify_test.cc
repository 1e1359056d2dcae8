// One small proof that uses every reason, and each way of getting it wrong.
#include "verify/verify.h"

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <utility>

#include "formats/text/source.h"
#include "lp_solve/read.h"

namespace lp_solve {
namespace {

constexpr std::string_view sample_model =
    "max: 3 a + 2 b + 10; cap: 2 a + 2 b <= 5; 3 a <= 5; int a, b;";

using Edits = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string sample_proof(Edits edits = {}) {
  std::string text(read_bytes(SAMPLE_PROOF).view());
  for (const auto& [old_part, new_part] : edits) {
    text.replace(text.find(old_part, text.find('\n')), old_part.size(), new_part);
  }
  return text;
}

// Such as "15 to 15", from the solution to the bound, or "step: cause".
std::string outcome_of(std::string_view proof, std::string_view model = sample_model) {
  ReadOptions options;
  options.keep_exact_numbers = true;
  const Verdict verdict = verify_text(read_text(model, options), proof);
  if (verdict.fault) return verdict.fault->step + ": " + verdict.fault->cause;
  if (verdict.is_infeasible) return "infeasible";
  return (verdict.reached ? verdict.reached->get_str() : "none") + " to " +
         (verdict.bound ? verdict.bound->get_str() : "none");
}

void expect_outcome(Edits edits, std::string_view start, std::string_view model = sample_model) {
  const std::string outcome = outcome_of(sample_proof(edits), model);
  EXPECT_TRUE(outcome.starts_with(start)) << outcome << "\nis not\n" << start;
}

TEST(Verify, GivesTheClaimInTheModelsTerms) {
  expect_outcome({}, "15 to 15");
  expect_outcome({}, "-4 to -4", "min: -3 a - 2 b + 1; 2 a + 2 b <= 5; 3 a <= 5; int a, b;");
  expect_outcome({{"range -5 -5", "range -7 -4.5"}}, "29/2 to 17");
  expect_outcome({{"range -5 -5", "range -5 inf"}}, "none to 15");
  expect_outcome({{"range -5 -5", "range -inf -5"}}, "15 to none");
}

TEST(Verify, TakesAProofThatMaximises) {
  const std::string head =
      "VER 1.0 VAR 1 x INT 1 0 OBJ max 1 0 1 CON 1 0 c L 5 1 0 2 RTP range 2 2 SOL 1 s 1 0 2 DER "
      "2 ";
  const std::string tail = " OBJ { sol } -1 e G 1 0 { lin 2 0 -1 1 2 } -1";
  EXPECT_EQ(outcome_of(head + "d G 3" + tail, "max: x; 2 x <= 5; int x;"), "2 to 2");
  EXPECT_EQ(outcome_of(head + "d G 4" + tail, "max: x; 2 x <= 5; int x;"),
            "d: the best solution gives only OBJ >= 3");
}

TEST(Verify, ProvesInfeasibilityToTheLastDigit) {
  const std::string proof =
      "VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 2 2 l G 1/3 1 0 1 u L 0.33333333333333333333 1 0 1 "
      "RTP infeas SOL 0 DER 1 no G 1 0 { lin 2 0 1 1 -1 } -1";
  EXPECT_EQ(outcome_of(proof, "min: ; 3 x >= 1; x <= 0.33333333333333333333;"), "infeasible");
  EXPECT_EQ(outcome_of(proof, "min: ; 3 x >= 1; x <= 0.33333333333333333334;"),
            "u: no row or bound of the model gives this");
}

TEST(Verify, FindsVariablesByNameOrPosition) {
  const std::string_view swapped = "max: 2 b + 3 a + 10; 2 a + 2 b <= 5; 3 a <= 5; int a, b;";
  expect_outcome({}, "15 to 15", swapped);
  expect_outcome({{"2 a b", "2 t_a t_b"}}, "15 to 15", swapped);
  expect_outcome({{"2 a b", "2 x0 x1"}}, "15 to 15");
  expect_outcome({{"2 a b", "2 x0 x1"}}, "OBJ: the objective is not the model's", swapped);
  expect_outcome({{"2 a b", "2 a c"}}, "VAR: 'c' is not a variable of the model");
  expect_outcome({{"2 a b", "2 a a"}},
                 "VAR: 'a' is not a variable of the model, or is listed twice");
  expect_outcome({{"2 a b", "3 a b c"}}, "VAR: the proof has more variables");
}

TEST(Verify, NeedsOnlyARelaxationOfTheModel) {
  expect_outcome({}, "15 to 15",
                 "max: 3 a + 2 b + 10; -a - b >= -2; a <= 1; b - c <= 1; int a, b;");
  expect_outcome({{"a_top L 5/3", "a_top L 1"}}, "15 to 15");
}

// SCIP divides the costs by their common factor.
TEST(Verify, TakesAMultipleOfTheObjective) {
  const std::string rest = " 2 a + 2 b <= 5; 3 a <= 5; int a, b;";
  expect_outcome({}, "35 to 35", "max: 15 a + 10 b + 10;" + rest);
  expect_outcome({}, "-1/2 to -1/2", "min: -0.3 a - 0.2 b;" + rest);
  for (const std::string objective : {"max: 15 a + 11 b;", "max: -15 a - 10 b;", "max: 0 a + 0 b;"})
    expect_outcome({}, "OBJ: the objective is not", objective + rest);
}

TEST(Verify, RefusesAProofOfAnotherModel) {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; int a;", "INT: b is not an integer"},
      {"min: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; int a, b;", "OBJ: the objective is not"},
      {"max: 3 a + 2 b + c; 2 a + 2 b <= 5; 3 a <= 5; int a, b;", "OBJ: the objective is not"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 6; 3 a <= 5; int a, b;", "cap: no row or bound"},
      {"max: 3 a + 2 b; 2 a + 2 b >= 5; 3 a <= 5; int a, b;", "cap: no row or bound"},
      {"max: 3 a + 2 b; 2 a + 2 b - c <= 5; 3 a <= 5; int a, b;", "cap: no row or bound"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 6; int a, b;", "a_top: no row or bound"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; free b; int a, b;", "b_low: no row or bound"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; r: a - b >= 1e-20; int a, b;",
       "best: this solution breaks the model's row r"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; c >= 1; int a, b;",
       "best: in this solution c is outside its bounds"},
      {"max: 3 a + 2 b; 2 a + 2 b <= 5; 3 a <= 5; sec a; int a, b;", "VER: the format cannot"}};
  for (const auto& [model, start] : cases) expect_outcome({}, start, model);
  expect_outcome({{"cap L", "cap E"}}, "cap: no row or bound");
}

TEST(Verify, HoldsTheClaimAgainstTheSolutions) {
  expect_outcome({{"range -5 -5", "infeas"}}, "best: this solution contradicts the claim");
  expect_outcome({{"range -5 -5", "range -4 -4"}}, "best: this solution contradicts the claim");
  expect_outcome({{"range -5 -5", "range -6 -6"}}, "SOL: no solution reaches the claimed -6");
  expect_outcome({{"SOL 1\nbest 2 0 1 1 1", "SOL 0"}}, "SOL: no solution reaches");
  expect_outcome({{"best 2 0 1 1 1", "best 2 0 1 1 1/2"}}, "best: in this solution b is not whole");
  expect_outcome({{"range -5 -5", "range -inf inf"}}, "RTP: the range claims nothing");
}

TEST(Verify, RefusesAFalseCutoff) {
  expect_outcome({{"cutoff L -6", "cutoff L -13/2"}}, "cutoff: the best solution gives only");
  expect_outcome({{"cutoff L", "cutoff G"}}, "cutoff: the best solution gives only");
  expect_outcome({{"L -6 OBJ", "L -6 1 0 -3"}}, "cutoff: the best solution gives only");
  expect_outcome({{"INT 2 0 1", "INT 1 0"}}, "cutoff: the best solution gives only OBJ <= -5");
  expect_outcome({{"-5 -5\nSOL 1\nbest 2 0 1 1 1", "-5 inf\nSOL 0"}},
                 "cutoff: the reason 'sol' needs a solution");
}

TEST(Verify, RefusesAFalseSum) {
  expect_outcome({{"left G -5", "left G -4"}}, "left: the sum gives >= -5, and not >= -4");
  expect_outcome({{"left G", "left L"}}, "left: the sum gives >= -5, and not <= -5");
  expect_outcome({{"left G", "left E"}}, "left: the sum gives >= -5, and not = -5");
  expect_outcome({{"5 -3 6 -2", "5 -3 6 -1"}}, "left: the sum has another coefficient for b");
  expect_outcome({{"left G -5 OBJ", "left G -5 1 0 -3"}}, "left: the sum has another coefficient");
  expect_outcome({{"5 -3 6 -2", "5 -3 7 -2"}}, "left: the weighted inequalities do not all point");
  expect_outcome({{"2 5 -3 6 -2", "3 5 -3 6 -1 6 -1"}}, "left: constraint 6 is in the sum twice");
  expect_outcome({{"2 5 -3 6 -2", "1 8 1"}}, "left: expected the index of a constraint below 8");
  expect_outcome({{"lin 2 5", "lin weak { 0 } 2 5"}}, "left: 'lin weak' leaves its weights");
  expect_outcome({{"cutoff L -6", "cutoff L -11/2"}}, "empty: the sum gives >= 0, and not >= 1");
  expect_outcome({{"} 10", "} 9"}}, "empty: constraint 9 is used after its stated last use");
}

TEST(Verify, RefusesAFalseRounding) {
  expect_outcome({{"whole L 1", "whole L 0"}}, "whole: the sum gives <= 1, and not <= 0");
  expect_outcome({{"rnd 1 1 1", "lin 1 1 1"}}, "whole: the sum gives <= 5/3");
  expect_outcome({{"1 1 0 1 { rnd 1 1 1", "0 1 0 1/2 { rnd 1 1 1/2"}},
                 "whole: rounding needs whole");
  expect_outcome({{"INT 2 0 1", "INT 1 1"}, {"L -6", "L -5"}}, "whole: rounding needs whole");
  expect_outcome({{"rnd 1 1 1", "rnd 0"}}, "whole: only an inequality can be rounded");
}

TEST(Verify, RefusesAFalseUnsplitting) {
  const std::string_view uncovered = "done: the two cases are not";
  expect_outcome({{"uns 8 6 10 7", "uns 10 7 8 6"}}, "15 to 15");
  expect_outcome({{"many G 2", "many G 3"}}, uncovered);
  expect_outcome({{"few L 1", "few E 1"}}, uncovered);
  expect_outcome({{"many G 2", "many E 2"}}, uncovered);
  expect_outcome({{"few L 1", "few L 1/2"},
                  {"many G 2", "many G 3/2"},
                  {"uns 8 6 10", "uns 8 6 8"},
                  {"G -11/2", "G -6"},
                  {"empty G 1", "empty G 0"}},
                 uncovered);
  expect_outcome({{"8 6 10 7", "8 5 10 7"}}, uncovered);
  expect_outcome({{"8 6 10 7", "8 6 9 7"}, {"} 10", "} -1"}}, "done: constraint 9 does not imply");
  expect_outcome({{"8 6 10 7", "8 7 10 6"}},
                 "done: the last constraint still rests on assumption 6");
  EXPECT_TRUE(outcome_of("VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 0 0 RTP infeas SOL 0 DER 4 "
                         "d L 0 1 0 1 { asm } -1 u G 1 1 0 1 { asm } -1 no G 1 0 { asm } -1 "
                         "done G 1 0 { uns 2 0 2 1 } -1",
                         "min: ; x >= 0;")
                  .starts_with(uncovered));
}

TEST(Verify, NeedsAConclusion) {
  expect_outcome({{"done G -5", "done G -6"}}, "done: the last constraint does not give the claim");
  expect_outcome({{"uns 8 6 10 7", "asm"}}, "done: the last constraint still rests on assumption");
  const std::string empty = "VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 0 0 RTP ";
  EXPECT_EQ(outcome_of(empty + "range 0 0 SOL 1 s 0 DER 0", "min: ; x >= 0;"), "0 to 0");
  for (const char* const claim : {"infeas", "range 1 inf"}) {
    EXPECT_EQ(outcome_of(empty + claim + " SOL 0 DER 0", "min: ; x >= 0;"),
              "DER: the last constraint does not give the claim");
  }
}

TEST(Verify, DistrustsTheText) {
  expect_outcome({{"VER 1.0", "VER 2.0"}}, "VER: version '2.0' is not known");
  expect_outcome({{"DER 8", "DER 9000000000000000000"}}, "done: the proof ends before all");
  expect_outcome({{"DER 8", "DER 7"}}, "empty: 'done' follows the last");
  expect_outcome({{"DER 8", "DER -1"}}, "DER: expected a count, not '-1'");
  expect_outcome({{"lin 2 5", "lin 9000000000000000000 5"}}, "left: expected the index");
  expect_outcome({{"L 5 2 0", "L 5 2000000000 0"}}, "cap: there are more terms than variables");
  expect_outcome({{"2 0 2 1 2", "2 0 2 2 2"}}, "cap: expected the index of a variable below 2");
  expect_outcome({{"2 0 2 1 2", "2 0 2 0 2"}}, "cap: a has two terms");
  expect_outcome({{"few L", "\x1B[2J X"}}, "[2J: expected L, G or E");
  for (const char* const number : {"5/0", "5/-3", "1e999999999", "0x5", "/", ".", "--5", "1.5/2"}) {
    expect_outcome({{"5/3", number}}, "a_top: expected a whole number, fraction or decimal");
  }
  expect_outcome({{"5/3", std::string(5'000'000, '1')}}, "a_top: a word exceeds the limit");
}

TEST(Verify, RefusesEveryShortenedProof) {
  const std::string proof = sample_proof();
  for (std::size_t size = 0; size + 1 < proof.size(); ++size) {
    EXPECT_NE(outcome_of(proof.substr(0, size)).find(':'), std::string::npos) << size;
  }
}

TEST(Verify, CountsLinesWhateverEndsThem) {
  const Model model = read_text(sample_model);
  for (const std::string ending : {"\n", "\r\n", "\r"}) {
    std::string text = "\xEF\xBB\xBF";
    for (const char c : sample_proof({{"5/3", "2"}, {"whole L 1", "whole L 0"}})) {
      text += c == '\n' ? ending : std::string(1, c);
    }
    EXPECT_EQ(verify_text(model, text).fault.value_or(ProofFault()).line, 16);
  }
}

TEST(Verify, ReadsWordsThatSpanItsBuffer) {
  const std::string zeros(100'000, '0');
  expect_outcome({{"5/3", "5" + zeros + "/3" + zeros}}, "15 to 15");
}

}  // namespace
}  // namespace lp_solve
