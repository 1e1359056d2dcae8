#include "mpi/job.h"

#include "util/bytes.h"

namespace lp_solve {
namespace {

// Binding every field of SearchOptions by name makes a new one fail to compile here, rather than
// stay behind.
template <class SomeOptions, class Channel>
void transfer_options(SomeOptions& options, Channel& channel) {
  auto& [depth_first, rule, direction, tolerance, limit, target, first, absolute_gap, relative_gap,
         start, techniques, node_memory, known_optimum] = options.search;
  channel(depth_first, rule, direction, tolerance, limit, target, first, absolute_gap, relative_gap,
          start, techniques, node_memory, known_optimum);
  channel(options.presolve, options.simplex, options.seed, options.threads, options.work_limit,
          options.node_limit, options.canonical, options.solution_count);
}

template <class SomeModel, class Channel>
void transfer_vectors(SomeModel& model, Channel& channel) {
  channel(model.sense, model.cost, model.cost_offset, model.col_lower, model.col_upper,
          model.row_lower, model.row_upper, model.is_integer, model.is_semicontinuous,
          model.indicators);
}

}  // namespace

std::string write_job(const Model& model, const Options& options) {
  ByteWriter out;
  transfer_options(options, out);
  transfer_vectors(model, out);
  for (const Col col : model.cols()) {
    out(model.matrix[col].size());
    for (const auto [row, value] : model.matrix[col]) out(row, value);
  }
  out(model.sets.size());
  for (const auto& [order, priority, members] : model.sets) out(order, priority, members);
  out(model.later_objectives.size());
  for (const auto& [sense, terms, constant, name] : model.later_objectives) {
    out(sense, terms, constant);
  }
  return out.take();
}

Job read_job(std::string_view bytes) {
  ByteReader in(bytes);
  Job job;
  Model& model = job.model;
  transfer_options(job.options, in);
  transfer_vectors(model, in);
  while (model.matrix.line_count() < model.col_count()) {
    for (int left = in.next<int>(); left > 0; --left) {
      const Row row = in.next<Row>();
      model.matrix.add_entry(row, in.next<double>());
    }
    model.matrix.finish_line();
  }
  model.sets.resize(in.next<std::size_t>());
  for (auto& [order, priority, members] : model.sets) in(order, priority, members);
  model.later_objectives.resize(in.next<std::size_t>());
  for (auto& [sense, terms, constant, name] : model.later_objectives) in(sense, terms, constant);
  return job;
}

}  // namespace lp_solve
