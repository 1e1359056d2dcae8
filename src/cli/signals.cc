#include "cli/signals.h"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <utility>

#include "formats/text/descriptor.h"

namespace lp_solve {
namespace {

constexpr double longest_timer = 1e8;  // seconds; some systems refuse more

std::atomic<bool> interrupted{false};
std::atomic<const ImmediateStop*> immediate_stop{nullptr};

void on_stop_signal(int signal) {
  if (const ImmediateStop* stop = immediate_stop.load()) stop->end_process(signal);
  if (signal != SIGALRM) interrupted = true;
}

void handle(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);  // a second signal must not repeat the farewell
  sigaction(signal, &action, nullptr);
}

bool is_ignored(int signal) {
  struct sigaction inherited {};
  return sigaction(signal, nullptr, &inherited) == 0 && inherited.sa_handler == SIG_IGN;
}

void set_timer(std::int64_t microseconds) {
  itimerval timer{};
  timer.it_value.tv_sec = microseconds / 1'000'000;
  timer.it_value.tv_usec = microseconds % 1'000'000;
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

void install_signal_handlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (!is_ignored(signal)) handle(signal, on_stop_signal);
  }
  handle(SIGPIPE, SIG_IGN);
  handle(SIGXFSZ, SIG_IGN);
}

const std::atomic<bool>& interrupt_flag() { return interrupted; }

ImmediateStop::ImmediateStop(Farewell on_interrupt, Farewell on_timeout, double seconds)
    : on_interrupt_(std::move(on_interrupt)),
      on_timeout_(std::move(on_timeout)),
      has_timer_(seconds < longest_timer) {
  immediate_stop = this;
  if (interrupted && immediate_stop.exchange(nullptr) != nullptr) end_process(SIGINT);
  if (has_timer_) {
    handle(SIGALRM, on_stop_signal);
    set_timer(std::max<std::int64_t>(1, static_cast<std::int64_t>(seconds * 1e6)));
  }
}

ImmediateStop::~ImmediateStop() {
  immediate_stop = nullptr;
  if (has_timer_) set_timer(0);
}

void ImmediateStop::end_process(int signal) const {
  const Farewell& farewell = signal == SIGALRM ? on_timeout_ : on_interrupt_;
  write_all(STDOUT_FILENO, farewell.text);
  write_all(STDERR_FILENO, farewell.closing_line);
  _exit(farewell.exit_status);
}

}  // namespace lp_solve
