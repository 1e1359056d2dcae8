// Replays the seeds, among which are the inputs that once showed a fault.
#include <gtest/gtest.h>

#include <filesystem>

#include "checks.h"
#include "formats/text/source.h"

namespace lp_solve {
namespace {

void replay(const std::string& folder, void (*check)(std::string_view)) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(SEED_FOLDER "/" + folder)) {
    SCOPED_TRACE(file.path().string());
    EXPECT_NO_THROW(check(read_bytes(file.path()).view()));
    ++count;
  }
  EXPECT_GT(count, 0);
}

TEST(FuzzSeeds, Lp) { replay("lp", check_lp); }
TEST(FuzzSeeds, Mps) { replay("mps", check_mps); }
TEST(FuzzSeeds, Cplex) { replay("cplex", check_cplex); }
TEST(FuzzSeeds, Nl) { replay("nl", check_nl); }
TEST(FuzzSeeds, Companions) { replay("companions", check_companions); }
TEST(FuzzSeeds, Verify) { replay("verify", check_verify); }

TEST(FuzzSeeds, Solve) {
  for (const std::string folder : {"lp", "mps", "cplex"}) replay(folder, check_solve);
}

}  // namespace
}  // namespace lp_solve
