// An orbitope (Kaibel and Pfetsch 2008) is a list of blocks of columns, such as one for each of
// several identical bins, machines or colours. Every permutation of the blocks is a symmetry. It is
// found among the generators as a tree of swaps, each of which brings in one new block.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/symmetry/symmetry.h"

namespace lp_solve {

// A permutation of the blocks maps each column to the one at the same place in another block.
using Block = std::vector<Col>;

struct Orbitope {
  std::vector<Block> blocks;  // at least three
};

struct OrbitopeCover {
  std::vector<Orbitope> orbitopes;  // they may share columns, as alike items in alike bins do
  std::vector<bool> is_covered;     // for each generator: whether an orbitope stands for it
  std::int64_t work = 0;
};

OrbitopeCover find_orbitopes(int col_count, const std::vector<Permutation>& generators);

}  // namespace lp_solve
