// SIGINT, SIGTERM and SIGHUP normally just raise a flag, so that the solver can return its best
// solution and a file being written is finished. One that the parent ignores stays ignored. The
// state that a handler needs is the program's only global one.
#pragma once

#include <atomic>
#include <string>

namespace lp_solve {

// Also turns a closed pipe and a file size limit into failed writes.
void install_signal_handlers();

const std::atomic<bool>& interrupt_flag();

// What a run prints on standard output and standard error as it ends, and its exit status.
struct Farewell {
  std::string text;
  std::string closing_line;
  int exit_status;
};

// While this object lives, a signal or the time limit ends the process at once. That suits work
// with nothing to save, such as reading, which may wait on a pipe for ever.
class ImmediateStop {
 public:
  ImmediateStop(Farewell on_interrupt, Farewell on_timeout, double seconds);
  ImmediateStop(const ImmediateStop&) = delete;
  ImmediateStop& operator=(const ImmediateStop&) = delete;
  ~ImmediateStop();

  [[noreturn]] void end_process(int signal) const;

 private:
  Farewell on_interrupt_;
  Farewell on_timeout_;
  bool has_timer_;
};

}  // namespace lp_solve
