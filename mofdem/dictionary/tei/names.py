"""How TEI's labels and MOFDEM's elements answer to each other, for both directions."""

NAMESPACE = "http://www.tei-c.org/ns/1.0"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

USAGES = {
    "Zone": ("geographic", "zone"),
    "Region": ("geographic", "region"),
    "Area": ("geographic", "area"),
    "Note": ("geographic", "note"),
    "Matter": ("domain", ""),
    "Intention": ("attitude", ""),
    "Collective": ("socioCultural", "collective"),
    "Speech": ("socioCultural", ""),
}
"""The type and subtype of a `usg`."""
GROUPS = {"Geography": ("Zone", "Region", "Area", "Note"), "Usage": ("Intention", "Collective", "Speech")}
GRAMS = {"Preposition": "government", "Outline": "valency"}
REFERENCES = {"Synonym": "synonymy", "Antonym": "antonymy"}
BIBLIOGRAPHY = {"Author": "author", "Source": "title", "Date": "date", "Page": "citedRange"}

# Those types of `usg`, `xr` and `gram` that are kept as extras or classes, and written back as they came.
OTHER_USAGES = ("temporal", "frequency", "normativity", "meaningType", "textType", "hint")
OTHER_REFERENCES = {
    "see": "related",
    "hypernymy": "hypernymy",
    "hyponymy": "hyponymy",
    "meronymy": "meronymy",
}
OTHER_GRAMS = (
    "aspect",
    "case",
    "degree",
    "gender",
    "inflectionType",
    "mood",
    "number",
    "person",
    "tense",
    "voice",
)

OLDER_NAMES = {
    **dict.fromkeys(["geo", "geography", "region", "dialect"], "geographic"),
    **dict.fromkeys(["dom", "field"], "domain"),
    **dict.fromkeys(["reg", "register", "style", "sociocultural"], "socioCultural"),
    **dict.fromkeys(["syn", "synonym", "synonyms"], "synonymy"),
    **dict.fromkeys(["ant", "antonym", "antonyms"], "antonymy"),
    **dict.fromkeys(["hyper", "hypernym"], "hypernymy"),
    **dict.fromkeys(["hypo", "hyponym"], "hyponymy"),
    **dict.fromkeys(["trans", "tr", "translationEquivalent", "equivalent"], "translation"),
    **dict.fromkeys(["itype", "iType"], "inflectionType"),
    **dict.fromkeys(["infl", "paradigm"], "inflected"),
    "time": "temporal",
    "plev": "normativity",
    "gen": "gender",
    "tns": "tense",
    "per": "person",
    "subc": "subcategory",
}
"""P5 leaves these types open, and dictionaries spell them in many ways."""

HEAD = "head"
SCIENTIFIC_NAME = "scientificName"
EXPRESSIONS_NUMBER = "expressionsNumber"
