"""Which land mass a point is on, and the grid of land that ways over the ground are sought in."""
import math
from collections import defaultdict
from itertools import groupby, pairwise
from typing import Iterable

from .geometry import Grid, Point
from .sources import Sources, read_list

CELLS_PER_DEGREE = 20
NORTHMOST, SOUTHMOST = 72, -56
COAST_ERROR_KM = 5  # a point this far out at sea is taken to be on the coast
NARROWS_KM = 1.0  # inhabited shores this close are taken to have a bridge
ISLET_KM = 12  # points this close together, on land too small for the outlines, share it

Edge = tuple[float, float, float, float, int]  # two points, and their polygon


def unwrapped(ring: list[list[float]]) -> list[Point]:
    points = [(ring[0][1], ring[0][0])]
    for longitude, latitude in ring[1:]:
        points.append((latitude, points[-1][1] + math.remainder(longitude - points[-1][1], 360)))
    return points


def along(start: Point, end: Point, step: float) -> Iterable[Point]:
    count = int(math.dist(start, end) / step) + 1
    return ((start[0] + (end[0] - start[0]) * i / count, start[1] + (end[1] - start[1]) * i / count)
            for i in range(count + 1))


def band_of(latitude: float) -> int:
    return math.floor(latitude * CELLS_PER_DEGREE)


class Land:
    def __init__(self, sources: Sources, inhabited: list[Point]) -> None:
        self.bands: dict[int, list[Edge]] = defaultdict(list)
        self.coast: Grid[int] = Grid(0.05)
        self.islets: Grid[int] = Grid(0.2)
        self.shores: list[list[Point]] = []
        self.known: dict[Point, int] = {}
        self.numbers: dict[int, int] = {}
        self.inhabited = inhabited
        for polygon in sources.shapes("land-10m.json", "land")[0]["geometry"]["coordinates"]:
            self.add_polygon([unwrapped(ring) for ring in polygon])
        self.parents = list(range(len(self.shores)))
        self.bridges = [list(zip(numbers[::2], numbers[1::2]))
                        for numbers in (list(map(float, row[1].split())) for row in read_list("bridges.tsv"))]
        self.join_narrows()
        for bridge in self.bridges:
            for one, other in pairwise(bridge):
                self.join(self.polygon_at(one), self.polygon_at(other))

    def add_polygon(self, rings: list[list[Point]]) -> None:
        if rings[0][0][0] < -60:
            return
        number = len(self.shores)
        self.shores.append([])
        for ring in rings:
            shifts = [shift for shift in (-360, 0, 360) if any(abs(x + shift) < 180 for _, x in ring)]
            for (y1, x1), (y2, x2) in pairwise(ring):
                for band in range(band_of(min(y1, y2)), band_of(max(y1, y2)) + 1):
                    self.bands[band] += [(y1, x1 + shift, y2, x2 + shift, number) for shift in shifts]
                for y, x in list(along((y1, x1), (y2, x2), 0.015))[1:]:
                    self.shores[number].append((y, math.remainder(x, 360)))
                    self.coast.add(self.shores[number][-1], number)

    def crossings(self, latitude: float) -> list[tuple[float, int]]:
        return [(x1 + (x2 - x1) * (latitude - y1) / (y2 - y1), number)
                for y1, x1, y2, x2, number in self.bands[band_of(latitude)] if (y1 > latitude) != (y2 > latitude)]

    def polygon_at(self, point: Point) -> int:
        if point not in self.known:
            around: set[int] = set()
            for longitude, number in self.crossings(point[0]):
                if longitude > point[1]:
                    around ^= {number}
            found = sorted(around) or self.coast.near(point, COAST_ERROR_KM) or self.islets.near(point, ISLET_KM)
            if not found:
                found = [len(self.parents)]
                self.parents += found
            if found[0] >= len(self.shores):
                self.islets.add(point, found[0])
            self.known[point] = found[0]
        return self.known[point]

    def root(self, number: int) -> int:
        while self.parents[number] != number:
            number = self.parents[number]
        return number

    def join(self, one: int, other: int) -> None:
        self.parents[self.root(one)] = self.root(other)

    def join_narrows(self) -> None:
        settled = {number for number in map(self.polygon_at, self.inhabited) if number < len(self.shores)}
        # The continents' long coasts need not be walked: each strait has a shorter shore.
        for number in sorted(settled, key=lambda n: len(self.shores[n]))[:-2]:
            for other in {other for point in self.shores[number] for other in self.coast.near(point, NARROWS_KM)}:
                if other in settled:
                    self.join(number, other)

    def mass_at(self, point: Point) -> int:
        """A number that points share if one can travel between them without a boat."""
        return self.numbers.setdefault(self.root(self.polygon_at(point)), len(self.numbers))

    def grid_rows(self) -> list[list[str]]:
        """A cell is land if its centre is, or if it holds a town, an airport or a bridge."""
        width = 360 * CELLS_PER_DEGREE
        rows = {band: bytearray(width) for band in range(band_of(SOUTHMOST), band_of(NORTHMOST))}
        for band, row in rows.items():
            crossings = sorted(self.crossings((band + 0.5) / CELLS_PER_DEGREE), key=lambda c: (c[1], c[0]))
            for (west, _), (east, _) in zip(crossings[::2], crossings[1::2]):
                first, end = (min(width, max(0, round((x + 180) * CELLS_PER_DEGREE))) for x in (west, east))
                row[first:end] = b"\1" * (end - first)
        spans = [point for bridge in self.bridges for a, b in pairwise(bridge) for point in along(a, b, 0.01)]
        for latitude, longitude in self.inhabited + spans:
            if band_of(latitude) in rows:
                rows[band_of(latitude)][int((longitude + 180) * CELLS_PER_DEGREE) % width] = 1
        runs = ([0] * row[0] + [len(list(run)) for _, run in groupby(row)] for row in rows.values())
        return [[" ".join(map(str, lengths))] for lengths in runs]
