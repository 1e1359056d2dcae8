#include "report/output.h"

#include <gtest/gtest.h>

#include <thread>

#include "pipe.h"

namespace lp_solve {
namespace {

TEST(Output, PadsButNeverCuts) {
  Output out;
  out << Left{"ab", 4} << '|' << Right{"ab", 4} << '|' << Left{"abcde", 4} << Right{"fghij", 4};
  EXPECT_EQ(out.pending(), "ab  |  ab|abcdefghij");
}

TEST(Output, WritesOnlyWhenFlushed) {
  Pipe pipe;
  Output out(pipe.descriptor());
  out << "text";
  EXPECT_EQ(pipe.take(), "");
  out.flush();
  EXPECT_EQ(pipe.take(), "text");
}

TEST(Output, WaitsForAFullNonBlockingPipe) {
  const std::string text(1'000'000, 'x');
  Pipe pipe;
  std::thread writer([&] { Output(pipe.descriptor()) << text; });
  std::string received;
  while (received.size() < text.size()) received += pipe.take();
  writer.join();
  EXPECT_EQ(received, text);
}

TEST(Output, ReportsAFailedWrite) {
  const int read_only = open("/dev/null", O_RDONLY);
  Output out(read_only);
  out << "text";
  EXPECT_THROW(out.flush(), OutputError);
  close(read_only);
}

}  // namespace
}  // namespace lp_solve
