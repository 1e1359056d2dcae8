"""Draw a performance profile (Dolan and Moré 2002) as SVG.

A solver's curve gives the share of the models that it solves within a factor of the fastest
solver's time on each. Its left end is the share that it wins, and its right end all that it solves.
"""
import math
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from itertools import cycle

from results import Results

WIDTH, HEIGHT = 760, 420
LEFT, RIGHT, TOP, BOTTOM = 70, 560, 50, 360  # the edges of the plotting area
INK, GRID = "#333333", "#e4e4e4"
# Okabe and Ito's colours, which colour-blind readers can tell apart, with dashes for print.
STYLES = [("#0072b2", "none"), ("#d55e00", "8 3"), ("#009e73", "2 3"), ("#cc79a7", "8 3 2 3"),
          ("#e69f00", "4 4"), ("#555555", "12 4")]
RESOLUTION = 1e-4  # of a saved time, in seconds
MOST_TICKS = 10


def factors(results: Results, solver: str) -> list[float]:
    """On each model that the solver solved, its time over the fastest one, in rising order."""
    return sorted(max(runs[solver].seconds, RESOLUTION)
                  / max(min(run.seconds for run in runs.values() if run.solved), RESOLUTION)
                  for runs in results.models.values() if solver in runs and runs[solver].solved)


@dataclass(frozen=True)
class Axes:
    doublings: int  # the horizontal axis is logarithmic, from 1 to 2 ** doublings

    def x(self, factor: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * math.log2(factor) / self.doublings, 1)

    def y(self, share: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * share, 1)


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x}" y="{y}" {attributes}>{escape(words)}</text>'


def frame(axes: Axes, title: str) -> Iterator[str]:
    middle = 'text-anchor="middle"'
    yield f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>'
    yield text(LEFT, TOP - 22, title, 'font-size="16" font-weight="bold"')
    for percent in range(0, 101, 20):
        y = axes.y(percent / 100)
        yield f'<path d="M{LEFT} {y}H{RIGHT}" stroke="{GRID}"/>'
        yield text(LEFT - 8, y + 4, f"{percent}%", 'text-anchor="end"')
    for doubling in range(0, axes.doublings + 1, math.ceil(axes.doublings / MOST_TICKS)):
        x = axes.x(2 ** doubling)
        yield f'<path d="M{x} {TOP}V{BOTTOM}" stroke="{GRID}"/>'
        yield text(x, BOTTOM + 20, f"{2 ** doubling}×", middle)
    yield text((LEFT + RIGHT) / 2, BOTTOM + 44, "Time over the fastest solver's time", middle)
    yield text(-(TOP + BOTTOM) / 2, 20, "Models solved", f'{middle} transform="rotate(-90)"')


def steps(axes: Axes, rising_factors: list[float], model_count: int) -> str:
    wins = rising_factors.count(1)
    path = f"M{LEFT} {axes.y(wins / model_count)}"
    for solved, factor in enumerate(rising_factors[wins:], wins + 1):
        path += f"H{axes.x(factor)}V{axes.y(solved / model_count)}"
    return f"{path}H{RIGHT}"


def profile_svg(results: Results, title: str) -> str:
    curves = {solver: factors(results, solver) for solver in results.contenders()}
    slowest = max((factor for curve in curves.values() for factor in curve), default=1)
    axes = Axes(doublings=math.floor(math.log2(slowest)) + 1)
    shapes = list(frame(axes, title))
    for place, (solver, (colour, dashes)) in enumerate(zip(curves, cycle(STYLES))):
        count = len(results.runs(solver))
        pen = f'fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'
        legend_y = TOP + 8 + 24 * place
        shapes += [f'<path d="{steps(axes, curves[solver], count)}" {pen}/>',
                   f'<path d="M{RIGHT + 16} {legend_y}h28" {pen}/>',
                   text(RIGHT + 52, legend_y + 4, f"{solver} ({len(curves[solver])}/{count})")]
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13" fill="{INK}">',
        f"<title>{escape(title)}</title>", *shapes, "</svg>", ""])
