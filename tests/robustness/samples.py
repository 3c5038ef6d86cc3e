"""A small sample of each format that we read, and every command that reads it.

In a command, FILE is the sample, OUT a name that is still free, DIR the folder of the sample, PACK a small
pack, and a name after @ one of the examples. Standard input has `PHRASE`.
"""

import shlex
import unicodedata
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PHRASE = "žena za čišćenje prozora"


class Sample(NamedTuple):
    """`words` occur in the text, and in the results. `code_page` has all its letters."""

    name: str
    text: str
    words: tuple[str, ...]
    code_page: str
    commands: list[str]

    @property
    def is_xml(self):
        return self.text.startswith("<")


def example(name):
    return (EXAMPLES / name).read_text("utf-8")


def arguments(command, file, out, pack=None):
    places = {"FILE": file, "DIR": file.parent, "OUT": out, "PACK": pack}

    def filled(word):
        if word.startswith("@"):
            return str(EXAMPLES / word[1:])
        name = next((name for name in places if word.startswith(name)), None)
        return f"{places[name]}{word.removeprefix(name)}" if name else word

    return [filled(word) for word in shlex.split(command)]


def contents(folder):
    """All the files in or under `folder`, hidden ones too. A folder has None."""
    return {
        unicodedata.normalize("NFC", path.relative_to(folder).as_posix()): (
            path.read_bytes() if path.is_file() else None
        )
        for path in sorted(folder.rglob("*"))
    }


def _dictionary(word, *more):
    return [
        f"synonyms {word} --in FILE",
        "stats FILE",
        f"lookup {word} --in FILE --lang PACK",
        f"expand {word} --in FILE --lang PACK",
        f"search {word} @sinonimos.dat --in FILE --lang PACK",
        "query --text //Word FILE",
        "annotate FILE -o OUT",
        "load OUT FILE",
        *(f"convert FILE --to {to} -o OUT" for to in ("mofdem", "tei", "mythes", "relations", "fsa")),
        "convert FILE --to html --lang es -o OUT",
        *more,
    ]


def _concepts(word):
    return [
        f"expand {word} --in FILE --lang PACK --translate en",
        f"search {word} @korpus.txt --in FILE --lang PACK",
        "load OUT FILE",
    ]


_DELA = ["query //Entry FILE", "validate FILE", "load OUT FILE"]
_ENTRY = """\
  <Entry>
    <Words><Word>{0}</Word></Words>
    <Article NArticle="1">
      <Head>{0}</Head>
      <Meanings>
        <Meaning NMeaning="1">
          <Definition>Rato de {1}.</Definition>
          <GrammarCategories><Category Code="1" Class="sustantivo">f.</Category></GrammarCategories>
          <Synonyms><Synonym>{1}</Synonym><Synonym>buen rato</Synonym></Synonyms>
        </Meaning>
      </Meanings>
    </Article>
  </Entry>
"""
_MOFDEM = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<Dictionary xmlns="http://gedlc.ulpgc.es/Diccionario.xsd">
  <Title>Muestra</Title>
{_ENTRY.format("diversión", "recreo")}{_ENTRY.format("recreo", "diversión")}</Dictionary>
"""
_TEI = example("spa-eng.tei").replace("ˈ", "").replace(">hogar<", ">mansión<")
_RELATIONS = "diversión\t1\t1\trecreo\ndiversión\t1\t1\tbuen rato\nrecreo\t1\t1\tdiversión\n"
_DELAC = """\
beli(beo.A38:adms1g) medved(medved.N2:ms1v),NC_AXN+Comp+Zool
beli(beo.A38:adms1g) miš(miš.N2:ms1v),NC_AXN+Comp+Zool
"""

SAMPLES = {
    "mofdem": Sample(
        "d.xml", _MOFDEM, ("diversión", "buen rato"), "cp1252", _dictionary("diversión", "validate FILE")
    ),
    "tei": Sample("d.tei", _TEI, ("mansión", "country house"), "cp1252", _dictionary("mansión")),
    "mythes": Sample("d.dat", example("sinonimos.dat"), ("diversión",), "cp1252", _dictionary("diversión")),
    "relations": Sample("d.tsv", _RELATIONS, ("diversión", "buen rato"), "cp1252", _dictionary("diversión")),
    "phrases": Sample(
        "p.txt",
        "lekar opšte prakse\nvozač autobusa\nFruška gora\n",
        ("opšte prakse", "vozač"),
        "cp1250",
        ["inflect FILE --to delac", "inflect FILE -o OUT"],
    ),
    "delas": Sample(
        "s.dic",
        example("imenice.dic"),
        ("žena",),
        "cp1250",
        [*_DELA, "inflect FILE", "inflect - --words FILE --to delac", "expand žena --words FILE"],
    ),
    "delac": Sample("c.dic", _DELAC, ("miš",), "cp1250", [*_DELA, "inflect FILE", "evaluate FILE"]),
    "delaf": Sample(
        "f.dic",
        example("parole.dic").replace("tren", "trèn"),
        ("trèno",),
        "cp1252",
        [*_DELA, "convert FILE --to delaf -o OUT", "learn --words FILE -o OUT"],
    ),
    "delacf": Sample(
        "cf.dic",
        example("composti.dic").replace("scrivere", "scrìvere"),
        ("da scrìvere",),
        "cp1252",
        [*_DELA, "evaluate FILE --lang PACK", "learn --words @parole.dic --compounds FILE -o OUT"],
    ),
    "rules": Sample(
        "r.xml",
        example("rule-43.xml").replace("A rule", "Pravilo čč: a rule"),
        ("čč",),
        "cp1250",
        [
            "query //comment()|//WordRT FILE",
            "validate FILE",
            "inflect - --rules FILE --to delac",
            "load OUT FILE",
        ],
    ),
    "graph": Sample(
        "Inflection/N21.grf",
        example("unitex/Inflection/N21.grf").replace('"s/', '"sé/'),
        ("sé",),
        "cp1252",
        ["inflect @unitex/mots.dic --graphs DIR", "convert DIR --to pack -o OUT"],
    ),
    "morphology": Sample(
        "Inflection/Morphology.txt",
        example("unitex/Inflection/Morphology.txt").replace("French", "Français"),
        ("Français", "cartes"),
        "cp1252",
        ["inflect @unitex/mots.dic --graphs DIR", "convert DIR --to pack -o OUT"],
    ),
    "lmf": Sample(
        "w.xml", example("wordnet.xml"), ("opšte prakse",), "cp1250", _concepts("'lekar opšte prakse'")
    ),
    "omw": Sample("w.tab", example("wordnet.tab"), ("kuća",), "cp1250", _concepts("kuća")),
    "visdic": Sample(
        "v.xml",
        example("wordnet-visdic.xml").replace(">auto<", ">autić<"),
        ("autić",),
        "cp1250",
        _concepts("autić"),
    ),
    "names": Sample(
        "n.xml",
        example("imena.xml"),
        ("Meksičke Države",),
        "cp1250",
        _concepts("'Sjedinjene Meksičke Države'"),
    ),
    "morphemes": Sample(
        "m.xml",
        example("morfimata.xml"),
        ("ρομπότ",),
        "cp1253",
        [
            *(
                f"morphemes {job} ρομπότ --lang el --lexicon FILE"
                for job in ("analyse", "derive", "translate")
            ),
            "validate FILE --lang el",
        ],
    ),
    "text": Sample(
        "t.txt",
        "Dom zdravlja traži još dva lekara opšte prakse.\nLekari opšte prakse su stigli.\n",
        ("opšte prakse",),
        "cp1250",
        ["search 'opšte prakse' FILE --lang PACK", "search 'opšte prakse' FILE --lang PACK --store OUT"],
    ),
    "tmx": Sample(
        "t.tmx",
        "".join(c for c in example("paralelni.tmx") if c.encode("cp1250", "ignore")),
        ("opšte prakse",),
        "cp1250",
        ["search 'opšte prakse' FILE --lang PACK", "search 'opšte prakse' FILE --lang PACK --store OUT"],
    ),
}
