// Everything that a task brings back from a copy of the solver, and its form as a message.
#pragma once

#include <optional>

#include "mip/parallel/learned_data.h"
#include "mip/tree/task.h"
#include "util/bytes.h"

namespace lp_solve {

struct TaskReport {
  TaskResult result;
  std::optional<LearnedData> learned;  // none if the task was stopped before it began
};

// Both ends know the task, so the paths to its nodes are named and not sent.
void write_report(const TaskReport& report, const Task& task, ByteWriter& out);
TaskReport read_report(const Task& task, ByteReader& in);

}  // namespace lp_solve
