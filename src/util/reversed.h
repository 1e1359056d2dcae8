// A container from its back to its front, for a range-based loop. clang 14 cannot compile
// std::views::reverse.
#pragma once

namespace lp_solve {

template <class Container>
struct Reversed {
  auto begin() const { return container.rbegin(); }
  auto end() const { return container.rend(); }

  const Container& container;
};

template <class Container>
Reversed<Container> reversed(const Container& container) {
  return {container};
}

}  // namespace lp_solve
