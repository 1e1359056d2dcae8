#include "report/log.h"

#include <gtest/gtest.h>

#include "pipe.h"
#include "report/progress.h"

namespace lp_solve {
namespace {

TEST(Log, ShowsWhatTheLevelAllowsAndKeepsEveryWarning) {
  Pipe pipe;
  Log log(pipe.descriptor());
  log.set_verbosity(1);
  log.warn("first");
  log.write("an error");
  log.set_verbosity(2);
  log.warning_handler()("a.lp:1:1: warning: second");
  log.write("a note", Verbosity::notes);

  EXPECT_EQ(pipe.take(), "an error\na.lp:1:1: warning: second\n");
  EXPECT_EQ(log.warnings(),
            (std::vector<std::string>{"lp_solve: warning: first", "a.lp:1:1: warning: second"}));
}

TEST(Log, OverwritesTheStatusAndErasesItBeforeALine) {
  Pipe pipe;
  Log log(pipe.descriptor());
  log.show_status("long");
  log.show_status("ab");
  EXPECT_EQ(pipe.take(), "\rlong\rab  ");
  log.write("line");
  log.erase_status();
  EXPECT_EQ(pipe.take(), "\r      \rline\n");
}

TEST(Log, KeepsTheStatusFromWrapping) {
  Pipe pipe;
  Log(pipe.descriptor()).show_status(std::string(200, 'x'));
  EXPECT_EQ(pipe.take(), '\r' + std::string(79, 'x'));
}

TEST(Progress, LeavesOutWhatIsUnknown) {
  EXPECT_EQ(describe_progress({.pivots = 1}), "1 pivot");
  EXPECT_EQ(describe_progress({.nodes = 9, .open_nodes = 4, .best_bound = 7.5}),
            "9 nodes (4 open), bound 7.5");
  EXPECT_EQ(describe_progress({.nodes = 9, .best_objective = 10, .best_bound = 7.5}),
            "9 nodes (0 open), best 10, bound 7.5, gap 25%");
}

TEST(Progress, ShowsRoundOffAsZeroButNotASmallBound) {
  EXPECT_EQ(describe_progress({.nodes = 9, .best_objective = 49, .best_bound = 5e-12}),
            "9 nodes (0 open), best 49, bound 0, gap 100%");
  EXPECT_EQ(describe_progress({.nodes = 9, .best_objective = 1e-11, .best_bound = 5e-12}),
            "9 nodes (0 open), best 1e-11, bound 5e-12, gap 50%");
}

}  // namespace
}  // namespace lp_solve
