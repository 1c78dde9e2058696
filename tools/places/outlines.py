"""The countries' outlines, for the map."""
from .sources import Sources


def ring_steps(ring: list[list[float]]) -> list[int]:
    """A ring as steps in hundredths of a degree, with no jump at the date line."""
    steps: list[int] = []
    x = y = 0
    for longitude, latitude in ring:
        dx = (round(longitude * 100) - x + 18000) % 36000 - 18000
        dy = round(latitude * 100) - y
        if dx or dy or not steps:
            steps += [dx, dy]
            x, y = x + dx, y + dy
    return steps


def outline_rows(sources: Sources) -> list[list[str]]:
    rings = []
    for country in sources.shapes("countries-50m.json", "countries"):
        if country["properties"]["name"] == "Antarctica":
            continue
        shape = country["geometry"]
        polygons = shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]
        rings += [ring_steps(polygon[0]) for polygon in polygons]
    # Holes are left out, so an enclave must be drawn after the country around it.
    rings.sort(key=len, reverse=True)
    return [[" ".join(map(str, ring))] for ring in rings]
