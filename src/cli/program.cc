#include "cli/program.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <memory>
#include <new>
#include <string>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "cli/ampl.h"
#include "cli/command_line.h"
#include "cli/completion.h"
#include "cli/exit_status.h"
#include "cli/gmp_memory.h"
#include "cli/help.h"
#include "cli/run.h"
#include "formats/text/descriptor.h"
#include "lp_solve/write.h"
#include "report/concat.h"
#include "report/json_report.h"

namespace lp_solve {
namespace {

// The program is about to print its answer and end, so it does not wait for this.
void free_in_background(std::shared_ptr<void> nodes) {
  try {
    std::thread([last_owner = std::move(nodes)] {}).detach();
  } catch (const std::system_error&) {
    // With no thread to be had, the nodes have been freed here.
  }
}

int run_command(const Settings& settings, const SolveFunction& solve, Output& out, Log& log) {
  switch (settings.command) {
    case Command::solve:
    case Command::parse_only:
      return run_model(settings, solve, out, log);
    case Command::ampl:
      return run_for_ampl(settings, solve, out, log);
    case Command::help:
      print_help(out);
      break;
    case Command::version:
      out << "lp_solve " LP_SOLVE_VERSION "\n";
      break;
    case Command::bash_completion:
      print_bash_completion(out);
      break;
    case Command::zsh_completion:
      print_zsh_completion(out);
      break;
  }
  return 0;
}

void report_failure(std::string_view status, const Failure& failure, const Settings& settings,
                    Log& log) {
  log.write(failure.message);
  if (!settings.printing.json) return;
  Output document;
  JsonReport report(document);
  report.begin_unsolved(status);
  report.finish(log.warnings(), failure);
  write_all(STDOUT_FILENO, document.pending());
}

}  // namespace

int run_program(int argc, char** argv, const Host& host) {
  Settings settings;
  Log log(STDERR_FILENO);
  const auto report_lack_of_memory = [&] {
    report_failure("out_of_memory", {"lp_solve: error: out of memory"}, settings, log);
  };
  const GmpMemoryGuard gmp_memory(report_lack_of_memory);
  try {
    std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
    if (answers_version_query(words, log)) return 0;
    const char* const environment = std::getenv("LP_SOLVE_OPTIONS");
    read_settings(with_ampl_keywords_as_options(std::move(words)),
                  concat(host.default_options, " ", environment == nullptr ? "" : environment),
                  settings, log);
    settings.solver.dispose = free_in_background;
    Output out(STDOUT_FILENO);
    const int status = run_command(settings, host.solve, out, log);
    out.flush();
    return status;
  } catch (const std::bad_alloc&) {
    report_lack_of_memory();
    return out_of_memory_exit_status;
  } catch (const ReadError& error) {
    report_failure("error", {error.what(), error.line(), error.column()}, settings, log);
  } catch (const WriteError& error) {
    report_failure("error", {error.what()}, settings, log);
  } catch (const std::exception& error) {
    report_failure("error", {concat("lp_solve: error: ", error.what())}, settings, log);
  }
  return error_exit_status(settings.dialect());
}

}  // namespace lp_solve
