"""Seeded models of seven families. Each is feasible and bounded for every seed and size."""
import math
from collections.abc import Callable
from dataclasses import dataclass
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
    """Products share machines, and stock links each period to the next. Buying in is dear."""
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
]


def generate(folder: Path, seed: int, scale: float) -> None:
    """Writes every family at each of its sizes, times `scale`."""
    folder.mkdir(parents=True, exist_ok=True)
    for family in FAMILIES:
        for size in {max(2, round(size * scale)) for size in family.sizes}:
            name = f"{family.make.__name__}-{size}"
            family.make(Random(f"{name} {seed}"), size).write(folder / f"{name}.mps")
