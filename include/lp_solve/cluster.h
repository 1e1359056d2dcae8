// Processes that solve one model together. Each calls solve() with the same model and options, and
// since a solve repeats exactly, they stay in step with no word between them. Only the tasks of the
// tree's rounds are shared out, and their results exchanged. A member that loses the others goes on
// alone, to the same result.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace lp_solve {

class Cluster {
 public:
  virtual ~Cluster() = default;

  virtual int size() const = 0;
  virtual int rank() const = 0;  // this member's number, from 0

  // Gives this member's message to all, and returns every member's, by rank. Returns nothing if a
  // member has left, or if `must_stop` turns true while it waits; from then on it always returns
  // nothing.
  virtual std::vector<std::string> exchange(std::string message,
                                            const std::function<bool()>& must_stop) = 0;
};

}  // namespace lp_solve
