"""The keys under which a name is looked up."""
import re
import unicodedata

PLAIN = str.maketrans({"ß": "ss", "æ": "ae", "œ": "oe", "þ": "th", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h",
                       "ı": "i", "ʻ": "", "ʼ": ""})
UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ø": "oe", "å": "aa"})
EQUIVALENTS = [("saint", "st"), ("sankt", "st"), ("sint", "st"), ("sainte", "ste"), ("mount", "mt"), ("fort", "ft"),
               ("ko", "koh"), ("and", "&")]
# "City", "province" and the like, where they are written as part of the name.
DESIGNATION = re.compile(r"(?<=..)( ?(특별자치[시도]|특별시|광역시| 시| 주)|特別市|特别市|広域市|[市都府県省])$"
                         r"|^(City|State|Province|Region|Canton|Republic|County|Emirate|Principality) of (the )?"
                         r"|^(Provincia|Província|Regi[oóã]n?o?|Estado|Departamento|Département|Comunidad|Distrito"
                         r"|Città metropolitana|Cantón|Cantão) d([eiou]|e la|el|es|a) |^(Provinz|Kanton|Region) "
                         r"| (Province|Prefecture|Region|County|District|Department|Governorate|Oblast|State)$")
# What may be left off a name: "Newcastle upon Tyne", "Las Vegas", "San Carlos de Bariloche", "Jeju City".
PARTS = [re.compile(pattern, re.IGNORECASE) for pattern in (
    r"(.{3,}?)[ -](?:de|del|da|das|do|dos|di|upon|on|am|an|im|in|ob|bei|sur|en|les|by|nad|ad)[ -].+",
    r".+ (?:de|del|do|da) (?:l[ao]s? )?(.{5,})", r"(?:the|las|los|la|le|el|al|bad|koh?|isle of|isla|ilha)[ -](.{4,})",
    r"(.{3,}) (?:city|islands?|beach|national park|town|spa)", r"(.+?) ?[(/].+", r".+ ?/ ?(.+)",
    r"(.{5,}?)-[^-]{5,}", r"[^-]{5,}-(.{5,})")]


def key(name: str) -> str:
    """As nameKey() in core/strings."""
    lowered = "".join(letter.lower() for letter in unicodedata.normalize("NFKD", name)).translate(PLAIN)
    return "".join(c for c in lowered.removeprefix("the ") if unicodedata.category(c)[0] in "LN")


def spellings(name: str) -> set[str]:
    forms = {name, name.translate(UMLAUTS), DESIGNATION.sub("", name)}
    for pair in EQUIVALENTS:
        for word, other in (pair, pair[::-1]):
            pattern = re.compile(rf"(?<![^ -]){word}\.?(?=[ -])", re.IGNORECASE)
            forms |= {pattern.sub(other, form) for form in forms}
    return {key(form) for form in forms} - {""}


def short_forms(name: str) -> set[str]:
    return {form for pattern in PARTS if (match := pattern.fullmatch(name)) for form in spellings(match[1])}
