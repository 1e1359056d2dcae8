// One solve for `tests/bench/run shake`: seeded, perhaps shuffled, perhaps with a debug solution.
// It prints the status, the objective and the bound, or else `excluded` and the step at fault.
// With `--count work` the line ends with the counted work.
#include <cstdint>
#include <cstdio>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "bench/shuffle.h"
#include "formats/display_name.h"
#include "formats/text/numbers.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr const char* usage =
    "usage: shaken_solve MODEL [--seed N] [--shuffle N] [--limit SECONDS] [--watch SOLUTION] "
    "[--save SOLUTION] [--count work]";
constexpr double largest_argument = 1e15;

struct Request {
  std::string model;
  Options options;
  std::optional<std::uint64_t> shuffle_seed;
  std::string solution_to_watch;
  std::string solution_to_save;
  bool prints_work = false;
};

double number_argument(const std::string& text) {
  const double number = number_or_nan(text);
  if (number >= 0 && number <= largest_argument) return number;
  throw std::runtime_error("expected a number from 0 to 1e15, found '" + text + "'");
}

Request parse_request(std::span<char*> words) {
  if (words.size() % 2 == 0) throw std::runtime_error(usage);
  Request request;
  request.model = words[0];
  for (std::size_t k = 1; k < words.size(); k += 2) {
    const std::string option = words[k];
    const std::string value = words[k + 1];
    if (option == "--seed") {
      request.options.seed = static_cast<std::uint64_t>(number_argument(value));
    } else if (option == "--shuffle") {
      request.shuffle_seed = static_cast<std::uint64_t>(number_argument(value));
    } else if (option == "--limit") {
      request.options.time_limit = number_argument(value);
    } else if (option == "--watch") {
      request.solution_to_watch = value;
    } else if (option == "--save") {
      request.solution_to_save = value;
    } else if (option == "--count" && value == "work") {
      request.prints_work = true;
    } else {
      throw std::runtime_error(usage);
    }
  }
  return request;
}

ColVector<double> read_solution(const std::string& path, const Model& model) {
  ColVector<double> values;
  for (const Entry<Col>& entry : read_start_file(path, model)) values.push_back(entry.value);
  if (values.size() != model.col_count()) {
    throw std::runtime_error(path + ": expected a value for every column");
  }
  return values;
}

void save_solution(const std::string& path, const Model& model, const ColVector<double>& values) {
  std::string text;
  for (const Col col : model.cols()) {
    text += display_name(model, col) + ' ' + exact_number(values[col]) + '\n';
  }
  replace_file(path, text);
}

const char* status_word(Status status) {
  switch (status) {
    case Status::optimal:
      return "optimal";
    case Status::suboptimal:
      return "suboptimal";
    case Status::infeasible:
      return "infeasible";
    case Status::unbounded:
      return "unbounded";
    case Status::timed_out:
      return "timeout";
    default:
      return "failed";
  }
}

Shuffle choose_shuffle(const Problem& problem, std::optional<std::uint64_t> seed) {
  if (!seed) return Shuffle(problem);
  Random random(*seed);
  return {problem, random};
}

void serve(Request request) {
  const Model model = read_file(request.model);
  const Shuffle shuffle = choose_shuffle(model, request.shuffle_seed);
  Model shuffled;
  static_cast<Problem&>(shuffled) = shuffle.shuffled(model);
  shuffled.sense = model.sense;
  if (!request.solution_to_watch.empty()) {
    request.options.search.known_optimum =
        shuffle.shuffled(read_solution(request.solution_to_watch, model));
  }

  const Result result = solve(shuffled, request.options);
  if (result.has_solution() && !request.solution_to_save.empty()) {
    save_solution(request.solution_to_save, model, shuffle.restored(result.values));
  }
  const std::string work = request.prints_work ? ' ' + std::to_string(result.statistics.work) : "";
  std::printf("%s %.17g %.17g%s\n", status_word(result.status), result.objective, result.best_bound,
              work.c_str());
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  try {
    lp_solve::serve(lp_solve::parse_request({argv + 1, argv + argc}));
    return 0;
  } catch (const std::logic_error& exclusion) {
    std::printf("excluded %s\n", exclusion.what());
    return 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
