// Items grouped by their count of entries, in doubly linked lists, so that an item changes its
// count in constant time and the shortest lines are found first. An item is in at most one bucket.
#pragma once

#include <vector>

namespace lp_solve {

class CountBuckets {
 public:
  // Items and counts both run up to `size`.
  void reset(int size) {
    size_ = size;
    links_.resize(2 * static_cast<std::size_t>(size) + 1);
    for (int node = 0; node <= 2 * size; ++node) links_[node] = {node, node};
  }

  // Each list is a ring through a head node, which is numbered after the items.
  int first(int count) const { return links_[size_ + count].next; }
  int next(int item) const { return links_[item].next; }
  bool is_item(int node) const { return node < size_; }

  void insert(int item, int count) {
    const int head = size_ + count;
    links_[item] = {head, links_[head].next};
    links_[links_[head].next].previous = item;
    links_[head].next = item;
  }

  void remove(int item) {
    const Link link = links_[item];
    links_[link.previous].next = link.next;
    links_[link.next].previous = link.previous;
  }

  void move(int item, int count) {
    remove(item);
    insert(item, count);
  }

 private:
  struct Link {
    int previous;
    int next;
  };

  int size_ = 0;
  std::vector<Link> links_;
};

}  // namespace lp_solve
