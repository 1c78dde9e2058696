"""The time zones of airports and of the gazetteer's entries."""
from functools import cache
from pathlib import Path

from .geometry import Grid, Point

ZONE_NAMES = {
    # Old names, which recent systems no longer install.
    "America/Montreal": "America/Toronto", "America/Pangnirtung": "America/Iqaluit",
    "Asia/Chongqing": "Asia/Shanghai", "Pacific/Johnston": "Pacific/Honolulu",
    # Xinjiang has a time of its own, but its timetables keep Beijing's.
    "Asia/Urumqi": "Asia/Shanghai",
}
# Countries that rightly use a zone which zone.tab lists under another.
BORROWED_ZONES = {("AU", "Pacific/Port_Moresby"), ("UM", "Pacific/Honolulu"), ("VN", "Asia/Bangkok"),
                  ("XK", "Europe/Belgrade")}


@cache
def zones_of(country: str) -> list[str]:
    rows = [line.split("\t") for line in Path("/usr/share/zoneinfo/zone.tab").read_text().splitlines()]
    return [row[2] for row in rows if row[0] == country] + [zone for code, zone in BORROWED_ZONES if code == country]


class Zones:
    """Knows the zones at some points, and gives any other point that of the nearest in its country."""

    def __init__(self) -> None:
        self.known: Grid[tuple[str, str]] = Grid(0.1)

    def add(self, point: Point, country: str, zone: str) -> None:
        zone = ZONE_NAMES.get(zone, zone)
        if zone in zones_of(country):
            self.known.add(point, (country, zone))

    def at(self, point: Point, country: str) -> str:
        own = zones_of(country)
        nearest = (zone for km in (1, 30, 300, 1500) for code, zone in self.known.near(point, km) if code == country)
        return own[0] if len(own) == 1 else next(nearest)
