// Using the library: read a model, solve it, add a column and solve it again.
#include <lp_solve/read.h>
#include <lp_solve/solve.h>

#include <iostream>

namespace {

void print_best_load(const lp_solve::Model& model) {
  const lp_solve::Result result = lp_solve::solve(model);
  if (result.status != lp_solve::Status::optimal) {
    std::cout << "no optimum\n";
    return;
  }
  std::cout << "worth " << result.objective << ":";
  for (const lp_solve::Col item : model.cols()) {
    if (result.values[item] == 1) std::cout << ' ' << model.col_names[item];
  }
  std::cout << '\n';
}

}  // namespace

int main() {
  lp_solve::Model model = lp_solve::read_text(R"(
    max: 10 tent + 7 stove + 6 rope;
    weight: 5 tent + 4 stove + 3 rope <= 8;
    bin tent, stove, rope;
  )");
  print_best_load(model);

  const lp_solve::Row weight{0};
  const lp_solve::Col camera =
      model.add_column(/*column_cost=*/5, /*lower=*/0, /*upper=*/1, {{weight, 1}});
  model.is_integer[camera] = true;
  model.col_names.push_back("camera");
  print_best_load(model);
}
