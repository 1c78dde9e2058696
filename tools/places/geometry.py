"""Distances, and finding what is near a point."""
import math
from collections import defaultdict
from typing import Generic, TypeVar

Point = tuple[float, float]  # latitude, longitude
Item = TypeVar("Item")
KM_PER_DEGREE = 111.2


def kilometres(a: Point, b: Point) -> float:
    lat1, lon1, lat2, lon2 = map(math.radians, a + b)
    chord = math.sin((lat2 - lat1) / 2) ** 2 + math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    return 12742 * math.asin(math.sqrt(chord))


class Grid(Generic[Item]):
    def __init__(self, degrees: float) -> None:
        self.degrees = degrees
        self.cells: dict[tuple[int, int], list[tuple[Point, Item]]] = defaultdict(list)

    def add(self, point: Point, item: Item) -> None:
        self.cells[int(point[0] // self.degrees), int(point[1] // self.degrees)].append((point, item))

    def near(self, point: Point, km: float) -> list[Item]:
        """The nearest first."""
        tall = km / KM_PER_DEGREE
        wide = tall / max(0.1, math.cos(math.radians(point[0])))

        def span(centre: float, reach: float) -> range:
            return range(int((centre - reach) // self.degrees), int((centre + reach) // self.degrees) + 1)

        found = [(kilometres(point, other), item) for row in span(point[0], tall) for column in span(point[1], wide)
                 for other, item in self.cells.get((row, column), ())]
        return [item for distance, item in sorted(found, key=lambda pair: pair[0]) if distance <= km]
