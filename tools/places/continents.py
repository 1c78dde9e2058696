"""The continents and the other groups of countries."""
from collections import defaultdict

from .names import Names
from .sources import Sources, read_list
from .spelling import key

LOCALES = ("en", "de", "es", "pt", "pt-PT")
# The world, the UN, the eurozone, outlying Oceania, and Northern America, which travellers call North America.
UNUSED = {"001", "UN", "EZ", "QO", "021"}
# Reserved for parts of countries, such as the Canaries, so that no airport or town has them.
NOT_COUNTRIES = {"AC", "CP", "CQ", "DG", "EA", "IC", "TA"}
# To a traveller, this is the US.
AMBIGUOUS = {"america", "amerika"}


class Groups:
    def __init__(self, sources: Sources) -> None:
        containment = sources.json("cldr-core/supplemental/territoryContainment.json")["supplemental"]
        self.parts: dict[str, list[str]] = {code: group["_contains"] for code, group in
                                            containment["territoryContainment"].items() if "-" not in code}
        names = Names(sources)
        self.locales = [names.territories(locale) for locale in LOCALES]

    def countries(self, code: str) -> set[str]:
        if code not in self.parts:
            return {code} - NOT_COUNTRIES
        return {country for part in self.parts[code] if part != "QO" for country in self.countries(part)}

    def keys_of_countries(self) -> set[str]:
        world = self.countries("001")
        return {key(name) for locale in self.locales for code, name in locale.items() if code.split("-")[0] in world}


def continent_rows(sources: Sources) -> list[list[str]]:
    groups = Groups(sources)
    members: dict[str, set[str]] = defaultdict(set)
    names: dict[str, list[str]] = defaultdict(list)
    for code in groups.parts.keys() - UNUSED:
        english = groups.locales[0][code]
        members[english] = groups.countries(code)
        names[english] = [locale[code] for locale in groups.locales]
    outlines: dict[str, list[str]] = {}
    for english, changes, *others in read_list("country_groups.tsv"):
        for change in changes.split():
            if change.startswith("-"):
                members[english] -= groups.countries(change[1:])
            else:
                members[english] |= groups.countries(change)
        names[english] += [name for cell in others[:1] for name in cell.split("|")]
        outlines[english] = others[1:]

    taken = groups.keys_of_countries() | AMBIGUOUS | {key(english) for english in members}
    rows = []
    for english in sorted(members):
        if unknown := members[english] - groups.countries("001"):
            raise ValueError(f"{english} holds {', '.join(sorted(unknown))}, which CLDR lacks")
        free = []
        for name in names[english]:
            if key(name) not in taken:
                taken.add(key(name))
                free.append(name)
        rows.append([english, " ".join(sorted(members[english])), "|".join(free), *outlines.get(english, [])])
    return rows
