#include "mip/tree/node_queue.h"

#include <gtest/gtest.h>

#include <atomic>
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

void free_on_another_thread(std::shared_ptr<void> nodes) {
  std::thread([&] { nodes.reset(); }).join();
}

TEST(NodeQueue, GoesToTheDisposerOnlyIfLargeAndStopped) {
  const auto is_freed_here = [](int size, bool is_stopped, StopCondition::Disposer disposer) {
    std::thread::id freer;
    {
      const std::atomic<bool> interrupt = is_stopped;
      NodeQueue queue(SearchOptions().node_memory, {infinity, &interrupt, disposer});
      Node watched;
      watched.basis = {nullptr, [&](const StoredBasis*) { freer = std::this_thread::get_id(); }};
      queue.push(std::move(watched));
      while (queue.size() < size) queue.push({});
    }
    return freer == std::this_thread::get_id();
  };
  EXPECT_TRUE(is_freed_here(10, true, free_on_another_thread));
  EXPECT_TRUE(is_freed_here(10'000, false, free_on_another_thread));
  EXPECT_TRUE(is_freed_here(10'000, true, nullptr));
  EXPECT_FALSE(is_freed_here(10'000, true, free_on_another_thread));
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
