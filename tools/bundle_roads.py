#!/usr/bin/env python3
"""Rebuild resources/data/roads.txt from Natural Earth's roads and the bundled towns.

usage: tools/bundle_roads.py ne_10m_roads.shp

conda-forge's cartopy_offlinedata 0.25.0 has that file, with its .dbf beside it.
"""
import sys
from pathlib import Path

from bundle_data import ROOT, write_table
from places.roads import Roads, Town


def read_table(name: str) -> list[list[str]]:
    text = (ROOT / "resources" / "data" / name).read_text(encoding="utf-8")
    return [line.split("\t") for line in text.splitlines()]


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    # Sights and the villages of airstrips, which have other ids than GeoNames', are no sign of a road.
    towns = [Town(row[0], row[3], (float(row[5]), float(row[6])), int(row[7]), int(row[8]))
             for row in read_table("localities.tsv") if row[1] == "t" and row[0].isdigit()]
    land_rows = [list(map(int, row[0].split())) for row in read_table("land.txt")]
    write_table("roads.txt", Roads(Path(sys.argv[1]), towns, land_rows).rows())


if __name__ == "__main__":
    main()
