"""The passenger airlines, under the names that travellers use."""
import re

from .sources import Sources, read_list
from .spelling import key

# IATA gives the codes that hold a 1 to booking systems.
CODE = re.compile(r"[A-Z02-9]{2}")
FREIGHT = re.compile(r"cargo|carga|freight|postal|\bDHL\b|Unilode", re.IGNORECASE)
TRADING_AS = re.compile(r" (?:d/b/a/?|dba|t/a) +")
LEGAL_FORM = re.compile(
    r"^(?:PT\.?|P\.T\.|JSC|CJSC|OJSC|LLC|Limited Liability Company|Joint Stock Company) +"
    r"|,? +(?:Ltda?|Limited|Inc|LLC|LP|Co|Corp|Corporation|Company|Pty|Pvt|Private|\((?:Pty|Pvt|Private)\)|plc|GmbH|AG"
    r"|AB|ApS|A/S|AS|Oyj?|OU|N\.?V|B\.?V|S\.?A|S\.?A\.?S|S\.L(?:\.U)?|S\.r\.l|S\.p\.A|s\.r\.o|d\.o\.o|C\.A|Sdn\.? Bhd"
    r"|P\.?T|C?JSC|Joint Stock Company)\.?$", re.IGNORECASE)


def trading_name(legal_name: str) -> str:
    name = TRADING_AS.split(legal_name)[-1].strip()
    while (shorter := LEGAL_FORM.sub("", name)) != name:
        name = shorter
    return name


def packaged_airlines(sources: Sources) -> dict[str, list[str]]:
    """Where airlines share a code, the package stars all but its main holder."""
    airlines: dict[str, list[str]] = {}
    for row in sorted(sources.json("aircodes/data/airlines.json"), key=lambda row: (row["iata"], not row["icao"])):
        code = row["iata"].rstrip("*")
        if CODE.fullmatch(code) and not FREIGHT.search(row["name"]):
            airlines.setdefault(code, [code, row["icao"], trading_name(row["name"])])
    return airlines


def airline_rows(sources: Sources) -> list[list[str]]:
    airlines = packaged_airlines(sources) | {row[0]: row for row in read_list("airlines.tsv")}
    rows = sorted(row for row in airlines.values() if len(row) > 1)
    owners: dict[str, str] = {}
    for code, _, *names in rows:
        for name in "|".join(names).split("|"):
            if owners.setdefault(key(name), code) != code:
                raise ValueError(f"{name} names both {owners[key(name)]} and {code}")
    return rows
