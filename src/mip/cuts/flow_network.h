// The multi-commodity network that lies in a problem's rows (Achterberg and Raack 2010). A node is
// a row of equal coefficients, scaled to read `outflow - inflow`. An arc is a column that leaves at
// most one node and enters at most one, and a commodity is a set of nodes that arcs connect. A
// capacity is another row, in which integer columns make room for the flows.
//
// The network only guides the choice of rows to sum, so a wrong guess costs time and no more.
#pragma once

#include <cstdint>
#include <vector>

#include "model/bounded_problem.h"
#include "model/bounds.h"

namespace lp_solve {

enum FlowNode : std::int32_t {};
enum FlowArc : std::int32_t {};
enum Capacity : std::int32_t {};

struct FlowNetwork {
  struct Node {
    Entry<Row> row;  // with its multiplier
    Bounds supply;   // what it sends out, with each flow measured from its lower bound
  };
  struct Arc {
    FlowNode tail;
    FlowNode head;
  };
  struct Commodity {
    // An arc with only one end has its other one here. This node has no row.
    FlowNode outside() const { return first; }
    IndexRange<FlowNode> nodes() const { return {first, end}; }

    FlowNode first;
    FlowNode end;
  };

  bool empty() const { return capacities.empty(); }

  std::vector<Commodity> commodities;
  IndexedVector<FlowNode, Node> nodes;
  IndexedVector<FlowArc, Arc> arcs;
  SparseMatrix<FlowNode, FlowArc> incidence;       // 1 where the arc leaves, and -1 where it enters
  IndexedVector<Capacity, Entry<Row>> capacities;  // signed, so that each is an upper limit
  SparseMatrix<Capacity, FlowArc> users;           // the room that a unit of each flow takes
  SparseMatrix<FlowArc, Capacity> loads;           // the same, by arc
};

// Returns an empty network unless most arcs have a capacity. It takes a few passes over the matrix.
FlowNetwork find_flow_network(const BoundedProblem& model);

}  // namespace lp_solve
