"""The exchange rates that serve until some have been downloaded."""
import re
from pathlib import Path
from typing import Iterable

from places.sources import Sources

MONEY = Path(__file__).resolve().parents[2] / "core" / "model" / "values" / "Money.cpp"


def rate_rows(sources: Sources) -> Iterable[list[object]]:
    rates = sources.json("@fawazahmed0/currency-api/v1/currencies/eur.min.json")
    for code in sorted(set(re.findall(r"[A-Z]{3}(?= )", MONEY.read_text(encoding="utf-8")))):
        yield [code, f"{rates['eur'][code.lower()]:.6g}", rates["date"]]
