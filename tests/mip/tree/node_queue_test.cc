#include "mip/tree/node_queue.h"

#include <gtest/gtest.h>

#include <atomic>
#include <future>
#include <memory>
#include <thread>
#include <utility>

namespace lp_solve {
namespace {

Node node_with_bound(double bound) { return {.child = {.bound = bound, .estimate = bound}}; }

TEST(NodeQueue, TurnsDepthFirstWhileItsMemoryIsFull) {
  NodeQueue queue(2 * Node().bytes());
  for (const double bound : {2, 1, 3, 9, 4}) queue.push(node_with_bound(bound));
  queue.prune(5);
  EXPECT_EQ(queue.lowest_bound(), 1);
  for (const double bound : {4, 3, 1, 2}) EXPECT_EQ(queue.pop().child.bound, bound);
  EXPECT_TRUE(queue.empty());
}

TEST(NodeQueue, IsFreedOnAnotherThreadOnlyIfLargeAndStopped) {
  const auto is_freed_here = [](int size, bool is_stopped) {
    const auto freer = std::make_shared<std::promise<std::thread::id>>();
    {
      const std::atomic<bool> interrupt = is_stopped;
      NodeQueue queue(SearchOptions().node_memory, {infinity, &interrupt});
      Node watched;
      watched.basis = {
          nullptr, [freer](const StoredBasis*) { freer->set_value(std::this_thread::get_id()); }};
      queue.push(std::move(watched));
      while (queue.size() < size) queue.push({});
    }
    return freer->get_future().get() == std::this_thread::get_id();
  };
  EXPECT_TRUE(is_freed_here(10, true));
  EXPECT_TRUE(is_freed_here(10'000, false));
  EXPECT_FALSE(is_freed_here(10'000, true));
}

TEST(Path, IsFreedWithoutRecursion) {
  auto path = std::make_shared<Path>();
  const std::weak_ptr<Path> root = path;
  for (int depth = 0; depth < 500'000; ++depth) {
    auto child = std::make_shared<Path>();
    child->parent = std::move(path);
    path = std::move(child);
  }
  path.reset();
  EXPECT_TRUE(root.expired());
}

}  // namespace
}  // namespace lp_solve
