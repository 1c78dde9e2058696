"""The other names of the gazetteer's entries, and the index of them all."""
import sys
from collections import defaultdict

from .geometry import kilometres
from .locality import LANGUAGES, Locality
from .sources import Sources, read_list
from .spelling import DESIGNATION, key, short_forms, spellings

EVERYWHERE = (*LANGUAGES, "en", "fr", "it", "pt_BR")
FOR_THE_FAMOUS, FAMOUS = ("ja", "ko", "ru", "zh"), 60
# Their names count only for well-known places, and give way to any town that has the same name.
FURTHER = ("ar", "ca", "cs", "da", "el", "fi", "he", "hi", "hr", "hu", "id", "nb", "nl", "nn", "pl", "ro", "sk", "sv",
           "th", "tr", "uk", "vi")
KNOWN_ABROAD, SHORTEST_RARE_NAME = 25, 4
LEAST_OF_TOWN = 42
DISTRICT_LEAD = 12  # as forNearness in core/places, so that Hollywood is not Florida's to a Bostonian
NOTABLE = 60  # as notableRenown in core/places
# What a name loses in renown by being a translation, a part of the name, or a state's postal code.
FOREIGN, SHORTENED, POSTAL = 6, 8, 20
MOST_FOR_PART_OF_OTHER_NAME = 60
LEAST_RENOWN_TO_SHORTEN, LEAST_RENOWN_TO_KEEP_NAME = 50, 80
POSTAL_COUNTRIES = {"AU", "BR", "CA", "US"}
# A city of this size is meant by a name that it shares with the area around it.
LEAST_PEOPLE_TO_OUTSHINE = 30_000


class Names:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.geonames = sources.catalogues("geonames")
        territories = sources.json("cldr-core/supplemental/territoryInfo.json")["supplemental"]["territoryInfo"]
        self.spoken = {country: [language.split("_")[0] for language, use in facts.get("languagePopulation", {}).items()
                                 if "_officialStatus" in use] for country, facts in territories.items()}

    def territories(self, language: str) -> dict[str, str]:
        try:
            locale = self.sources.json(f"cldr-localenames-full/main/{language}/territories.json")["main"][language]
        except FileNotFoundError:
            return {}
        return dict(locale["localeDisplayNames"]["territories"])

    def translate(self, localities: list[Locality]) -> None:
        for locality in localities:
            names = {language: catalogue[locality.id] for language, catalogue in self.geonames.items()
                     if locality.id in catalogue}
            locality.fame = len(names)
            wanted = (*EVERYWHERE, *self.spoken.get(locality.country, []),
                      *(FOR_THE_FAMOUS if locality.fame >= FAMOUS else ()))
            locality.foreign_names += [names[language] for language in wanted if language in names]
            if locality.fame >= KNOWN_ABROAD:
                locality.rare_names += [names[code] for code in (*FURTHER, *FOR_THE_FAMOUS) if code in names]
            locality.translations = {language: DESIGNATION.sub("", names[language]).split(",")[0].split(" (")[0]
                                     for language in LANGUAGES if language in names}
            if locality.kind == "town" and "en" in names and names["en"].isascii() and not locality.name.isascii():
                locality.own_names.append(names["en"])

    def name_countries(self, countries: list[Locality], airports_names: set[tuple[str, str]]) -> None:
        codes = {row["alpha_2"]: row for row in self.sources.iso("3166-1")}
        languages = {*EVERYWHERE, *FOR_THE_FAMOUS, *FURTHER, "pt-PT",
                     *(code for own in self.spoken.values() for code in own)}
        names = {language: self.territories(language) for language in languages}
        for country in countries:
            iso = codes.get(country.id, {})
            country.codes += [country.id, iso.get("alpha_3", "")]
            country.own_names += [iso[field] for field in ("name", "official_name", "common_name") if field in iso]
            country.own_names += sorted(name for code, name in airports_names if code == country.id)
            for language in (*EVERYWHERE, *FOR_THE_FAMOUS, "pt-PT", *self.spoken.get(country.id, [])):
                forms = [names[language].get(country.id + form) for form in ("", "-alt-short", "-alt-variant")]
                (country.own_names if language == "en" else country.foreign_names).extend(filter(None, forms))
            country.rare_names += [names[language].get(country.id, "") for language in FURTHER]
            for language, locale in zip(LANGUAGES, ("de", "es", "pt-PT")):
                country.translations[language] = short_name(names[locale], country.id)

    def name_regions(self, regions: list[Locality]) -> None:
        """Adds what ISO 3166-2 has: the local name, its translations and the code."""
        catalogues = self.sources.catalogues("iso_3166-2")
        by_key = {(region.country, form): region for region in regions
                  for name in (*region.foreign_names, region.name) for form in spellings(name)}
        for row in self.sources.iso("3166-2"):
            country, code = row["code"].split("-")
            translated = [catalogues.get(language, {}).get(row["name"], "") for language in ("de", "es", "pt_BR")]
            forms = spellings(row["name"]) | (set() if "parent" in row else {key(name) for name in translated})
            for region in {by_key[country, form] for form in forms if (country, form) in by_key}:
                region.foreign_names += [name for name in (row["name"], *translated) if name and "," not in name]
                if code.isalpha() and len(code) > 1 and "parent" not in row:
                    region.codes.append(code)


def short_name(territories: dict[str, str], country: str) -> str:
    """Without the official additions to Hong Kong, Macao and Myanmar, but never an abbreviation."""
    short = territories.get(country + "-alt-short", "")
    return short if len(short) > 4 and "." not in short else territories[country].split(" (")[0]


def add_nicknames(localities: list[Locality]) -> None:
    by_key: dict[tuple[str, str], list[Locality]] = defaultdict(list)
    for locality in localities:
        for form in {key(name) for name in (locality.name, *locality.own_names, *locality.foreign_names)}:
            by_key[locality.country, form].append(locality)
    countries = {locality.id: locality for locality in localities if locality.kind == "country"}
    rows = [(file, row) for file in ("nicknames.tsv", "exonyms.tsv") for row in read_list(file)]
    rows += [("districts.tsv", ["town", *row]) for row in read_list("districts.tsv")]
    for file, (kind, country, name, forms) in rows:
        found = [countries[country]] if kind == "country" else [
            locality for form in sorted(spellings(name)) for locality in by_key[country, form]]
        if not found:
            print(f"{file}: {name} is not in {country}", file=sys.stderr)
            continue
        place = max(found, key=lambda place: (place.kind == kind, place.renown()))
        names = {"nicknames.tsv": place.own_names, "exonyms.tsv": place.foreign_names, "districts.tsv": place.districts}
        names[file].extend(forms.split("|"))


def keys_of(locality: Locality) -> dict[str, int]:
    """Each key, with the renown of the place under it; 0 for a code that only follows a town's name."""
    renown = locality.renown()
    is_postal = locality.kind != "country" and locality.country in POSTAL_COUNTRIES
    keys = {key(code): renown - POSTAL if is_postal else 0 for code in locality.codes if code}
    if renown >= LEAST_RENOWN_TO_SHORTEN:
        keys |= {form: min(renown - SHORTENED, MOST_FOR_PART_OF_OTHER_NAME)
                 for name in locality.own_names for form in short_forms(name)}
        keys |= dict.fromkeys(short_forms(locality.name), renown - SHORTENED)
    keys |= {form: renown - FOREIGN for name in (*locality.foreign_names, *locality.translations.values())
             for form in spellings(name)}
    return keys | dict.fromkeys(locality.keys(), renown)


def is_outshone(area: Locality, town: Locality, form: str) -> bool:
    if town.kind != "town" or town.country != area.country:
        return False
    if area.kind == "country":
        return bool(town.airports) and form == key(town.name)
    is_inside = town.region == area.region or kilometres(town.point, area.point) < 30
    is_notable = bool(town.airports) or town.is_listed or town.population >= LEAST_PEOPLE_TO_OUTSHINE
    return is_inside and is_notable and not area.is_listed


def settle_ranks(form: str, renowns: dict[Locality, int]) -> None:
    """A famous place keeps its own name against another's other names, and a town against the area around it."""
    famous = max((renown for place, renown in renowns.items() if key(place.name) == form), default=0)
    for place in renowns:
        least = LEAST_RENOWN_TO_KEEP_NAME - (10 if place.kind == "country" else 0)  # a country's rank is a given
        if famous >= least and key(place.name) != form:
            renowns[place] = min(renowns[place], famous - FOREIGN)
    for area in [place for place in renowns if place.kind != "town" and renowns[place]]:
        if inside := [town for town in renowns if is_outshone(area, town, form)]:
            town = max(inside, key=renowns.__getitem__)
            renowns[town] = max(renowns[town], renowns[area] if area.kind == "country" else 0)
            adds_airports = any(airport not in town.airports for airport in area.airports)
            renowns[area] = min(renowns[area], renowns[town] - 1) if adds_airports else 0


def add_lesser_names(localities: list[Locality], by_key: dict[str, dict[Locality, int]]) -> None:
    """A rare name displaces only villages. A district leads its namesakes by so little that they stay its rivals."""
    namesakes = {form: dict(renowns) for form, renowns in by_key.items()}
    for place in localities:
        modest = NOTABLE + place.renown() // 20
        for form in {key(name.split(",")[0].split(" (")[0]) for name in place.rare_names}:
            is_free = all(renown < LEAST_OF_TOWN for renown in namesakes.get(form, {}).values())
            if is_free and len(form.encode()) >= SHORTEST_RARE_NAME:
                by_key[form].setdefault(place, min(place.renown() - FOREIGN, modest))
        for form in {form for name in place.districts for form in spellings(name)}:
            leads = [renown + (1 if other.is_listed else DISTRICT_LEAD)
                     for other, renown in namesakes.get(form, {}).items()]
            by_key[form][place] = max([modest, *leads])


def index_rows(localities: list[Locality]) -> list[list[object]]:
    by_key: dict[str, dict[Locality, int]] = defaultdict(dict)
    for locality in localities:
        for form, renown in keys_of(locality).items():
            by_key[form][locality] = renown
    for form, renowns in by_key.items():
        settle_ranks(form, renowns)
    add_lesser_names(localities, by_key)
    return [[form, locality.id, renown] for form in sorted(by_key.keys() - {""}, key=str.encode)
            for locality, renown in sorted(by_key[form].items(), key=lambda pair: (-pair[1], pair[0].id))]
