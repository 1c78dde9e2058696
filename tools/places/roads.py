"""A coarse network of the world's roads: junctions about 50 km apart, and the kilometres between them."""
import heapq
import math
import struct
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Iterable, Iterator

from .geometry import KM_PER_DEGREE, Grid, Point, kilometres
from .land import CELLS_PER_DEGREE, SOUTHMOST, along

WIDTH = 360 * CELLS_PER_DEGREE
JUNCTION_KM = 50  # no road is further than this from a junction
LINK_KM = 135
LOCAL_ROAD_KM = 50  # towns this close are taken to have a road that the map leaves out
ISLAND_KM = 200  # so are all towns of an island on which none is further than this from the main one
LOCAL_WINDING = 1.3
TOWN_SPACING_KM = 12
NEEDLESS = 1.07  # a link is left out if two others do its work within this factor

Cell = int
Links = dict[Cell, dict[Cell, float]]


@dataclass
class Town:
    id: str
    country: str
    point: Point
    renown: int
    land: int


def cell_at(point: Point) -> Cell:
    return int((point[0] - SOUTHMOST) * CELLS_PER_DEGREE) * WIDTH + int((point[1] + 180) * CELLS_PER_DEGREE)


def centre_of(cell: Cell) -> Point:
    return (cell // WIDTH + 0.5) / CELLS_PER_DEGREE + SOUTHMOST, (cell % WIDTH + 0.5) / CELLS_PER_DEGREE - 180


def cells_along(line: Iterable[Point]) -> list[Cell]:
    return [cell_at(point) for start, end in pairwise(line) for point in along(start, end, 0.04)]


def mapped_roads(shapefile: Path) -> Iterator[list[Point]]:
    """The lines of Natural Earth's roads, without its ferries and tracks."""
    shapes, table = shapefile.read_bytes(), shapefile.with_suffix(".dbf").read_bytes()
    count, header, length = struct.unpack_from("<IHH", table, 4)
    at = 100
    for index in range(count):
        kind = table[header + index * length:header + index * length + 120]
        parts, points = struct.unpack_from("<2i", shapes, at + 44)
        starts = struct.unpack_from(f"<{parts}i", shapes, at + 52)
        numbers = struct.unpack_from(f"<{2 * points}d", shapes, at + 52 + 4 * parts)
        at += 8 + 2 * struct.unpack_from(">i", shapes, at + 4)[0]
        if b"Ferry" not in kind and b"Track" not in kind:
            for start, end in pairwise(starts + (points,)):
                yield list(zip(numbers[2 * start + 1:2 * end:2], numbers[2 * start:2 * end:2]))


class Roads:
    def __init__(self, shapefile: Path, towns: list[Town], land_rows: list[list[int]]) -> None:
        self.land = b"".join(b"".join(bytes([index % 2]) * run for index, run in enumerate(runs)) for runs in land_rows)
        self.towns = sorted(towns, key=lambda town: -town.renown)
        self.winding = {cell: 1.0 for line in mapped_roads(shapefile) for cell in cells_along(line)}
        self.add_local_roads()
        self.steps = {cell: self.steps_from(cell) for cell in self.winding}
        self.owner = self.nearest_towns()

    def add_local_roads(self) -> None:
        mapped: Grid[Point] = Grid(0.3)
        for cell in self.winding:
            mapped.add(centre_of(cell), centre_of(cell))
        spaced: Grid[Town] = Grid(0.4)
        kept = []
        for town in self.towns:
            if not spaced.near(town.point, TOWN_SPACING_KM):
                spaced.add(town.point, town)
                kept.append(town)
        main_towns = {town.land: town for town in reversed(kept)}
        wide = {town.land for town in kept if kilometres(town.point, main_towns[town.land].point) > ISLAND_KM}
        for town in kept:
            near = spaced.near(town.point, LOCAL_ROAD_KM if town.land in wide else ISLAND_KM)
            ends = [other.point for other in near if other.land == town.land][1:5]
            if cell_at(town.point) not in self.winding:
                ends += (mapped.near(town.point, 10) or mapped.near(town.point, LOCAL_ROAD_KM))[:1]
            for cells in (cells_along([town.point, end]) for end in ends):
                # A straight line along a coast cuts its bays.
                if 4 * sum(cell < len(self.land) and self.land[cell] for cell in cells) >= 3 * len(cells):
                    for cell in cells:
                        self.winding.setdefault(cell, LOCAL_WINDING)

    def steps_from(self, cell: Cell) -> list[tuple[Cell, float]]:
        tall = KM_PER_DEGREE / CELLS_PER_DEGREE
        wide = tall * math.cos(math.radians(centre_of(cell)[0]))
        slant = math.hypot(tall, wide)
        steps = ((1, wide), (WIDTH, tall), (WIDTH + 1, slant), (WIDTH - 1, slant))
        return [(other, km * (self.winding[cell] + self.winding[other]) / 2)
                for step, km in steps for other in (cell + step, cell - step) if other in self.winding]

    def nearest_towns(self) -> dict[Cell, Town]:
        """A road has the country and the land mass of the town that is nearest along it."""
        owner: dict[Cell, Town] = {}
        queue = sorted((0.0, index, cell_at(town.point)) for index, town in enumerate(self.towns))
        while queue:
            km, index, cell = heapq.heappop(queue)
            if cell not in owner and cell in self.steps:
                owner[cell] = self.towns[index]
                for other, step in self.steps[cell]:
                    if other not in owner:
                        heapq.heappush(queue, (km + step, index, other))
        return owner

    def within(self, start: Cell, most: float, borders: int) -> dict[Cell, float]:
        reached: dict[Cell, float] = {}
        queue = [(0.0, start, 0)]
        while queue:
            km, cell, crossed = heapq.heappop(queue)
            if cell in reached:
                continue
            reached[cell] = km
            here = self.owner[cell]
            for other, step in self.steps[cell]:
                if other not in reached and km + step <= most:
                    there = self.owner[other]
                    crossings = crossed + (here.country != there.country)
                    if crossings <= borders and here.land == there.land:
                        heapq.heappush(queue, (km + step, other, crossings))
        return reached

    def links(self) -> Links:
        links: Links = {}
        covered: set[Cell] = set()
        for cell in [cell_at(town.point) for town in self.towns] + sorted(self.owner):
            if cell in self.owner and cell not in covered:
                links[cell] = {}
                covered.update(self.within(cell, JUNCTION_KM, 0))
        found = [(km, one, other) for one in links for other, km in self.within(one, LINK_KM, 1).items()
                 if other > one and other in links]
        for km, one, other in sorted(found):
            if all(first + links[via].get(other, math.inf) > NEEDLESS * km for via, first in links[one].items()):
                links[one][other] = links[other][one] = km
        return {cell: others for cell, others in links.items() if others}

    def rows(self) -> Iterator[list[object]]:
        links = self.links()
        groups: dict[tuple[str, int], list[Cell]] = defaultdict(list)
        for cell in sorted(links):
            groups[self.owner[cell].country, self.owner[cell].land].append(cell)
        numbers: dict[Cell, int] = {}
        for _, cells in sorted(groups.items()):
            yield [max((self.owner[cell] for cell in cells), key=lambda town: town.renown).id]
            for cell in cells:
                numbers[cell] = len(numbers)
                earlier = [(numbers[cell] - numbers[other], round(km))
                           for other, km in links[cell].items() if other in numbers]
                yield [*(round(100 * degrees) for degrees in centre_of(cell)), *sum(sorted(earlier), ())]
