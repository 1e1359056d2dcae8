#include "lp/simplex/primal_ratio_test.h"

namespace lp_solve {

PrimalStep PrimalRatioTest::choose(const Vertex& vertex, Var entering, double direction,
                                   const SparseVector<Position>& column, double min_pivot) {
  const double own_bound = direction > 0 ? vertex.upper(entering) : vertex.lower(entering);
  const double own_room = std::abs(own_bound - vertex.value(entering));
  const double longest = collect(vertex, direction, column, min_pivot, own_room);

  const Stop* stop = turning_point(std::abs(vertex.reduced_cost(entering)), longest);
  if (stop == nullptr && longest < own_room) stop = firmest_block(longest);
  if (stop == nullptr) return {no_position, own_room, own_bound};
  // Never step backwards: a value past its bound stays there.
  if (stop->length < 0) return {stop->position, 0, vertex.basic(stop->position).value};
  return {stop->position, stop->length, stop->bound};
}

// Returns the longest step that keeps every feasible variable within its tolerance.
double PrimalRatioTest::collect(const Vertex& vertex, double direction,
                                const SparseVector<Position>& column, double min_pivot,
                                double longest) {
  blocks_.clear();
  recoveries_.clear();
  for (const Position position : column.pattern()) {
    const BasicValue& basic = vertex.basic(position);
    const double rate = std::abs(column[position]);
    const bool rising = direction * column[position] < 0;
    const double sign = rising ? 1 : -1;
    const double room_ahead = rising ? basic.ceiling - basic.value : basic.value - basic.floor;
    const double room_behind = rising ? basic.value - basic.floor : basic.ceiling - basic.value;
    constexpr double widest_tolerance = 1e-5;
    const bool may_block = room_ahead - widest_tolerance <= longest * rate;
    if ((!may_block && room_behind >= 0) || rate <= min_pivot || room_ahead < 0) continue;

    const Var var = vertex.tableau().basic(position);
    const auto stop_at = [&](double bound) {
      return Stop{position, rate, bound, sign * (bound - basic.value) / rate};
    };
    if (room_behind < 0)
      recoveries_.push_back(stop_at(rising ? vertex.lower(var) : vertex.upper(var)));
    if (room_ahead == infinity) continue;
    blocks_.push_back(stop_at(rising ? vertex.upper(var) : vertex.lower(var)));
    // Half the tolerance is kept back for round-off.
    longest = std::min(longest, (room_ahead / rate + std::max(blocks_.back().length, 0.0)) / 2);
  }
  work_ += 4 * column.count() + 10 * static_cast<std::int64_t>(blocks_.size() + recoveries_.size());
  return longest;
}

// The recovery at which the sum of infeasibilities stops falling, or a firmer one shortly before
// it.
const PrimalRatioTest::Stop* PrimalRatioTest::turning_point(double slope, double longest) {
  constexpr double flat_share = 1e-6;
  constexpr double firm_share = 0.1;
  std::erase_if(recoveries_, [&](const Stop& stop) { return stop.length > longest; });
  std::sort(recoveries_.begin(), recoveries_.end(), [](const Stop& a, const Stop& b) {
    return std::pair(a.length, a.position) < std::pair(b.length, b.position);
  });
  const double flat = flat_share * slope;
  const Stop* firm = nullptr;
  double largest_rate = 0;
  for (const Stop& stop : recoveries_) {
    largest_rate = std::max(largest_rate, stop.rate);
    if (stop.rate >= firm_share * largest_rate) firm = &stop;
    slope -= stop.rate;
    if (slope <= flat) return firm;
  }
  return longest == infinity ? firm : nullptr;
}

const PrimalRatioTest::Stop* PrimalRatioTest::firmest_block(double longest) const {
  const Stop* firmest = nullptr;
  for (const Stop& stop : blocks_) {
    if (stop.length <= longest && (firmest == nullptr || stop.rate > firmest->rate))
      firmest = &stop;
  }
  return firmest;
}

}  // namespace lp_solve
