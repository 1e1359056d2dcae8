// How far a word is from the one that it may be a slip for.
#pragma once

#include <string_view>

namespace lp_solve {

// Inserting, deleting or replacing a letter costs 1, and so does swapping two neighbours. The time
// grows with the product of the lengths.
int edit_distance(std::string_view a, std::string_view b);

}  // namespace lp_solve
