"""An entry of the gazetteer, and how likely a traveller is to mean it."""
import math
from dataclasses import dataclass, field

from .airports import Airport
from .geometry import Point
from .spelling import spellings

LANGUAGES = ("de", "es", "pt")

# Renown counts in tenths of a power of ten: ten points stand for ten times the people.
BY_AIRPORT_SIZE = (0, 4, 9, 16, 20)
FOR_CAPITAL = 5
AGAINST_DIVISION = 8  # few travel to a province as such
MOST_FOR_FAME, LANGUAGES_FOR_MOST_FAME = 20, 80
LEAST_OF_COUNTRY = 100
LEAST_OF_LISTED = {"town": 72, "island": 76, "region": 76}


@dataclass(eq=False)
class Locality:
    id: str
    kind: str  # town, island, region or country
    name: str
    country: str
    region: str  # GeoNames' code of the first-level division
    point: Point
    population: int = 0
    is_capital: bool = False
    is_listed: bool = False
    fame: int = 0  # the number of languages that have a name for it
    radius: int = 0
    service: int = 0  # the size of an airport that is named for it
    city_code: str = ""
    airports: list[Airport] = field(default_factory=list)  # those with scheduled flights
    translations: dict[str, str] = field(default_factory=dict)
    own_names: list[str] = field(default_factory=list)  # as good as its name
    foreign_names: list[str] = field(default_factory=list)
    rare_names: list[str] = field(default_factory=list)  # in further languages
    districts: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)

    def keys(self) -> set[str]:
        return {form for name in (self.name, *self.own_names) for form in spellings(name)}

    def renown(self) -> int:
        service = BY_AIRPORT_SIZE[max([self.service] + [airport.size for airport in self.airports])]
        fame = MOST_FOR_FAME * min(1, self.fame / LANGUAGES_FOR_MOST_FAME)
        # An airport with no town of its name may serve a whole island, so it counts as a small town.
        points = 10 * math.log10(max(self.population, 20_000 if self.airports else 500)) + fame
        points += service if self.kind == "town" else service / 2
        if self.kind == "country":
            return round(max(points + FOR_CAPITAL, LEAST_OF_COUNTRY))
        points -= 0 if self.kind == "town" else AGAINST_DIVISION
        least = LEAST_OF_LISTED[self.kind] + service / 2 if self.is_listed else 0
        return round(max(points + FOR_CAPITAL * self.is_capital, least))
