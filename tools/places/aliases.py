"""Gives the airports their ICAO codes and the foreign names of tools/places/airport_names.tsv."""
from typing import Iterable

from .sources import Sources, read_list


def alias_rows(sources: Sources, served: set[str]) -> Iterable[list[str]]:
    names = dict((code, own) for code, own in read_list("airport_names.tsv"))
    if unknown := names.keys() - served:
        raise ValueError(f"names of airports without flights: {', '.join(sorted(unknown))}")
    codes = {a["iata"]: a["icao"] for a in sources.evaluate("require('airport-data-js').findAirports({})")}
    for code in sorted(served):
        icao = codes.get(code) or ""
        icao = icao if len(icao) == 4 and icao.isalpha() else ""
        if icao or code in names:
            yield [code, icao, names.get(code, "")]
