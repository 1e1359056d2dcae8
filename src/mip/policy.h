// When an optional technique of the search runs.
#pragma once

#include <cstdint>

namespace lp_solve {

enum class Policy : std::uint8_t {
  never,
  when_it_pays,  // the technique's own rule decides, from the work counted so far
  always,        // at the first chance, so that small test models reach it
};

}  // namespace lp_solve
