"""Seeded models of twelve families. Each is feasible and bounded for every seed and size."""
import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from random import Random

from model import Model, Term, total


def transportation(random: Random, size: int) -> Model:
    """`size` sources, whose supplies together cover the demands of as many sinks."""
    model = Model()
    ship = [[model.continuous(random.randint(1, 100)) for _ in range(size)] for _ in range(size)]
    demands = [random.randint(10, 100) for _ in range(size)]
    for from_source, share in zip(ship, random.sample(demands, size)):
        model.constrain(total(from_source), "<=", share + random.randint(0, 10))
    for to_sink, demand in zip(zip(*ship), demands):
        model.constrain(total(to_sink), ">=", demand)
    return model


def multicommodity_flow(random: Random, nodes: int) -> Model:
    """Commodities share the arcs of a network. Each may also bypass it, at a high price."""
    model = Model()
    arcs = [(tail, (tail + step) % nodes)
            for tail in range(nodes) for step in random.sample(range(1, nodes), min(4, nodes - 1))]
    flows = []
    for _ in range(max(2, nodes // 4)):
        source, sink = random.sample(range(nodes), 2)
        demand = random.randint(20, 80)
        flow = [model.continuous(random.randint(1, 20)) for _ in arcs]
        outflows: list[list[Term]] = [[] for _ in range(nodes)]
        for (tail, head), column in zip([*arcs, (source, sink)], [*flow, model.continuous(1000)]):
            outflows[tail].append((1, column))
            outflows[head].append((-1, column))
        for node, outflow in enumerate(outflows):
            model.constrain(outflow, "=", {source: demand, sink: -demand}.get(node, 0))
        flows.append(flow)
    for on_arc in zip(*flows):
        model.constrain(total(on_arc), "<=", random.randint(10, 40))
    return model


def staircase(random: Random, periods: int) -> Model:
    """Products share machines, and stock links each period to the next. Buying in costs more."""
    model = Model()
    products, machines = 20, 8
    hours = [{product: random.randint(1, 9) for product in random.sample(range(products), 8)}
             for _ in range(machines)]
    stock: list[int] = []
    for _ in range(periods):
        make = [model.continuous(random.randint(10, 30)) for _ in range(products)]
        carried, stock = stock, [model.continuous(1, upper=100) for _ in range(products)]
        for product in range(products):
            supply = [make[product], model.continuous(100), *carried[product:product + 1]]
            model.constrain([*total(supply), (-1, stock[product])], "=", random.randint(0, 60))
        for machine in hours:
            model.constrain(((time, make[product]) for product, time in machine.items()),
                            "<=", sum(machine.values()) * random.randint(20, 45))
    return model


def set_covering(random: Random, elements: int) -> Model:
    """Each element lies in a few of the sets, and the cheapest cover is wanted."""
    model = Model()
    sets = [model.binary(random.randint(1, 100)) for _ in range(2 * elements)]
    for _ in range(elements):
        model.constrain(total(random.sample(sets, max(2, len(sets) // 20))), ">=", 1)
    return model


def knapsack(random: Random, items: int) -> Model:
    """Five capacities, with profits close to the weights so that few choices are plain."""
    model = Model()
    weights = [[random.randint(1, 1000) for _ in range(items)] for _ in range(5)]
    take = [model.binary(-sum(item) // 5 - random.randint(1, 500)) for item in zip(*weights)]
    for dimension in weights:
        model.constrain(zip(dimension, take), "<=", sum(dimension) // 2)
    return model


def facility_location(random: Random, sites: int) -> Model:
    """Sites with a capacity and a cost of opening serve customers on a plane."""
    model = Model()

    def point() -> tuple[int, int]:
        return random.randint(0, 100), random.randint(0, 100)

    customers = [(point(), random.randint(5, 35)) for _ in range(2 * sites)]
    fair_share = math.ceil(sum(demand for _, demand in customers) / sites)
    deliveries = []
    for _ in range(sites):
        site, capacity = point(), random.randint(2 * fair_share, 5 * fair_share)
        is_open = model.binary(150 * math.isqrt(capacity) + random.randint(0, 300))
        delivery = [model.continuous(round(math.dist(site, place))) for place, _ in customers]
        model.constrain([*total(delivery), (-capacity, is_open)], "<=", 0)
        for column, (_, demand) in zip(delivery, customers):
            model.constrain([(1, column), (-demand, is_open)], "<=", 0)
        deliveries.append(delivery)
    for received, (_, demand) in zip(zip(*deliveries), customers):
        model.constrain(total(received), "=", demand)
    return model


def lot_sizing(random: Random, periods: int) -> Model:
    """Products share a machine, and a big-M row ties each lot to the cost of setting up."""
    model = Model()
    demands = [[random.randint(20, 100) for _ in range(periods)] for _ in range(5)]
    capacity = 3 * max(map(sum, zip(*demands))) // 2
    lots = []
    for demand in demands:
        setup_cost = random.randint(200, 800)
        make = [model.continuous(random.randint(1, 3)) for _ in demand]
        stock: list[int] = []
        for period, lot in enumerate(make):
            carried, stock = stock, [model.continuous(2)]
            model.constrain([(1, lot), *total(carried), *total(stock, -1)], "=", demand[period])
            model.constrain([(1, lot), (-sum(demand[period:]), model.binary(setup_cost))], "<=", 0)
        lots.append(make)
    for in_period in zip(*lots):
        model.constrain(total(in_period), "<=", capacity)
    return model


def generalized_assignment(random: Random, jobs: int) -> Model:
    """Each job goes to one of five agents, whose time is short. A quick job costs more."""
    model = Model()
    times = [[random.randint(5, 25) for _ in range(jobs)] for _ in range(5)]
    assigned = [[model.binary(40 - time + random.randint(0, 15)) for time in row] for row in times]
    for agent, (row, columns) in enumerate(zip(times, assigned)):
        model.constrain(zip(row, columns), "<=", max(sum(row[agent::5]), sum(row) // 6))
    for choices in zip(*assigned):
        model.constrain(total(choices), "=", 1)
    return model


def stable_set(random: Random, vertices: int) -> Model:
    """The heaviest set of vertices with no edge. A row for each edge hides the cliques."""
    model = Model()
    chosen = [model.binary(-random.randint(10, 20)) for _ in range(vertices)]
    for first, second in combinations(chosen, 2):
        if second == first + 1 or random.random() < 0.1:
            model.constrain(total([first, second]), "<=", 1)
    return model


def job_shop(random: Random, jobs: int) -> Model:
    """Each job passes five machines in its own order. Big-M rows order the jobs on a machine."""
    model = Model()
    makespan = model.continuous(1)
    operations: list[list[tuple[int, int]]] = [[] for _ in range(5)]  # start column and duration
    for _ in range(jobs):
        starts = [model.continuous(0) for _ in operations]
        for machine, start, after in zip(random.sample(operations, 5), starts,
                                         [*starts[1:], makespan]):
            duration = random.randint(1, 30)
            machine.append((start, duration))
            model.constrain([(1, after), (-1, start)], ">=", duration)
    horizon = sum(duration for machine in operations for _, duration in machine)
    for machine in operations:
        for (first, first_time), (second, second_time) in combinations(machine, 2):
            swapped = model.binary(0)
            model.constrain([(1, second), (-1, first), (horizon, swapped)], ">=", first_time)
            model.constrain([(1, first), (-1, second), (-horizon, swapped)], ">=",
                            second_time - horizon)
    return model


def network_design(random: Random, nodes: int) -> Model:
    """One source supplies every node, over arcs that cost something to open."""
    model = Model()
    demands = [random.randint(5, 25) for _ in range(nodes - 1)]
    inflows: list[list[Term]] = [[] for _ in range(nodes)]
    for head in range(1, nodes):
        others = [node for node in range(nodes) if node not in (head, head - 1)]
        for tail in [head - 1, *random.sample(others, min(3, len(others)))]:
            flow = model.continuous(random.randint(1, 5))
            is_open = model.binary(random.randint(100, 400))
            model.constrain([(1, flow), (-sum(demands), is_open)], "<=", 0)
            inflows[head].append((1, flow))
            inflows[tail].append((-1, flow))
    for inflow, demand in zip(inflows[1:], demands):
        model.constrain(inflow, "=", demand)
    return model


def unit_commitment(random: Random, units: int) -> Model:
    """Generators meet a day's demand. One that starts pays for it, and runs for some hours."""
    model = Model()
    capacities = [random.randint(50, 400) for _ in range(units)]
    outputs = []
    for capacity in capacities:
        price, hours_up = random.randint(15, 40), random.randint(2, 6)
        output = [model.continuous(price) for _ in range(24)]
        is_on = [model.binary(3 * capacity) for _ in output]
        starts = [model.binary(10 * capacity) for _ in output]
        for hour, (power, running) in enumerate(zip(output, is_on)):
            model.constrain([(1, power), (-capacity, running)], "<=", 0)
            model.constrain([(1, power), (-(capacity // 3), running)], ">=", 0)
            model.constrain([(1, starts[hour]), (-1, running), *total(is_on[:hour][-1:])], ">=", 0)
            model.constrain([*total(starts[:hour + 1][-hours_up:]), (-1, running)], "<=", 0)
        outputs.append(output)
    for hour, supply in enumerate(zip(*outputs)):
        percent = 85 - 4 * abs(hour - 13) + random.randint(-5, 5)
        model.constrain(total(supply), ">=", sum(capacities) * percent // 100)
    return model


@dataclass(frozen=True)
class Family:
    make: Callable[[Random, int], Model]
    sizes: tuple[int, ...]


FAMILIES = [
    Family(transportation, (50, 150, 300)),
    Family(multicommodity_flow, (30, 60, 100)),
    Family(staircase, (25, 100, 400)),
    Family(set_covering, (100, 200, 300)),
    Family(knapsack, (20, 30, 40)),
    Family(facility_location, (10, 20, 30)),
    Family(lot_sizing, (6, 9, 12)),
    Family(generalized_assignment, (20, 40, 60)),
    Family(stable_set, (40, 70, 100)),
    Family(job_shop, (4, 6, 8)),
    Family(network_design, (20, 40, 80)),
    Family(unit_commitment, (5, 10, 20)),
]


def generate(folder: Path, seed: int, scale: float) -> None:
    """Writes every family at each of its sizes, times `scale`."""
    folder.mkdir(parents=True, exist_ok=True)
    for family in FAMILIES:
        for size in {max(2, round(size * scale)) for size in family.sizes}:
            name = f"{family.make.__name__}-{size}"
            family.make(Random(f"{name} {seed}"), size).write(folder / f"{name}.mps")
