"""Feed damaged inputs to our parsers. Anything but a `MofdemError` that comes out is a fault.

    python scripts/fuzz.py                       # each target for a minute
    python scripts/fuzz.py tei --seconds 300     # one, for longer
    python scripts/fuzz.py tei --case 1234       # one case again, with its traceback

A case depends only on the target, the seed and its number.
"""

import argparse
import copy
import itertools
import random
import re
import shutil
import signal
import struct
import sys
import tempfile
import time
import traceback
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from random import Random

from lxml import etree

import mofdem

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"

Target = Callable[[Random, Path], None]

_HANG_SECONDS = 20
_ODD = [
    *"\\/,.:;+=-_|()[]{}<>\"'&#$*?!~^ \t\n\r\0\x1a\xa0\xad\u0301\u200b\u2028\ufeffİßǅς²٣😀",
    *("", "0", "-1", "1.5", "1e9", "9" * 30, "9" * 5000, "<E>", "&amp;", "]]>", "a" * 300, " AND ", " NOT "),
    *(" OR ", "x y", "\r\n"),
]
_WORDS = "casa perros pececitos dámelo lekar opšte prakse Meksiko кућа ЉУБАВ χρόνος ανθρωπ- doctor's 4112"
_TEI_NAMES = (
    "entry entryFree superEntry hom re sense form orth pron hyph syll gramGrp gram pos gen number def cit "
    "quote trans tr eg q xr ref ptr oRef usg etym note bibl author lbl hi dictScrap div teiHeader title"
)
_TEI_VALUES = "syn ant trans translation example lemma variant inflected hom dom geo pos #hogar #x en 1 2 II"


def damaged_text(text: str, chance: Random) -> str:
    pieces = re.findall(r"\w+|.", text, re.DOTALL)
    for _ in range(chance.randint(1, 5)):
        start = chance.randint(0, len(pieces))
        copied = chance.randint(0, len(pieces))
        new = chance.choice([[], [chance.choice(_ODD)], pieces[copied : copied + chance.choice([1, 1, 8])]])
        pieces[start : start + chance.choice([0, 1, 1, 6])] = new
    return "".join(pieces)


def damaged_bytes(data: bytes, chance: Random) -> bytes:
    changed = bytearray(data)
    for _ in range(chance.randint(1, 3)):
        start = chance.randint(0, len(changed))
        new = chance.choice([chance.randbytes(1), bytes([chance.choice(b"\0\1\2\x80\xff")])])
        changed[start : start + 1] = chance.choice([new, new, new, new * 2, b""])
    return bytes(changed[: chance.randint(0, len(changed))] if chance.random() < 0.1 else changed)


def damaged_file(text: str, chance: Random) -> bytes:
    encoding = chance.choice(["utf-8"] * 8 + ["utf-16", "cp1250"])
    data = damaged_text(text, chance).encode(encoding, "replace")
    return damaged_bytes(data, chance) if chance.random() < 0.15 else data


def damaged_xml(text: str, chance: Random, names: str = "", values: str = "") -> bytes:
    """Mostly still well-formed, or few cases would get past the XML parser."""
    if chance.random() < 0.15 or text.startswith("<SYNSET"):
        return damaged_file(text, chance)
    root = etree.fromstring(text.encode())
    for _ in range(chance.choice([1, 3, 10, 40])):
        elements = list(root.iter(etree.Element))
        one, other = chance.choice(elements), chance.choice(elements)
        value = chance.choice(chance.choice([_ODD, [*values.split(), *other.values(), ""]]))
        keys = [*one.keys(), "type", "n", "target", "{http://www.w3.org/XML/1998/namespace}lang"]
        with suppress(ValueError):  # lxml refuses what XML forbids
            match chance.randrange(7):
                case 0 | 1:
                    name = chance.choice([*names.split(), etree.QName(other).localname])
                    one.tag = etree.QName(etree.QName(one).namespace, name).text
                case 2:
                    one.insert(chance.randint(0, len(one)), copy.deepcopy(other))
                case 3:
                    one[:] = one[: chance.randint(0, len(one))]
                case 4:
                    one.set(chance.choice(keys), value)
                case _:
                    setattr(
                        one, chance.choice(["text", "text", "tail"]) if one is not root else "text", value
                    )
    return etree.tostring(root, encoding="utf-8")


def odd_phrase(chance: Random) -> str:
    return damaged_text(" ".join(chance.choices(_WORDS.split(), k=chance.randint(1, 4))), chance)


def _example(name: str) -> str:
    return (EXAMPLES / name).read_text("utf-8")


def _saved(path: Path, data: bytes) -> Path:
    path.write_bytes(data)
    return path


def _each(*jobs: Callable[[], object]) -> None:
    for job in jobs:
        with suppress(mofdem.MofdemError):
            if isinstance(result := job(), Iterator):
                list(result)


_extended_schema = cache(
    lambda: etree.XMLSchema(file=str(EXAMPLES.parent / "schemas/dictionary-extended.xsd"))
)
_inflector = cache(lambda: mofdem.Inflector("sr"))
_dictionary = cache(lambda lang: mofdem.Dictionary(EXAMPLES / "diccionario.xml", lang))
_pronouncer = cache(lambda lang: mofdem.Pronouncer(lang))
_morphemes = cache(lambda: mofdem.MorphemeLexicon("el"))
_corpus = cache(lambda: mofdem.Corpus([EXAMPLES / "korpus.txt", EXAMPLES / "paralelni.tmx"]))
_SOURCES = [EXAMPLES / name for name in ("wordnet.xml", "imena.xml", "diccionario.xml")]
_expander = cache(lambda lang: mofdem.Expander(lang, _SOURCES))


_scratch = tempfile.TemporaryDirectory()


@cache
def _small_pack() -> Path:
    """It loads much faster than a built-in pack."""
    mofdem.learn(folder := Path(_scratch.name, "sr"), words=[EXAMPLES / "parole.dic"])
    return folder


@cache
def _delac() -> str:
    phrases = _example("fraze.txt").splitlines()[::4]
    return "".join(f"{_inflector().phrase(phrase)[0].delac}\n" for phrase in phrases)


def dela(chance: Random, folder: Path) -> None:
    texts = [_delac(), *map(_example, ("imenice.dic", "parole.dic", "composti.dic"))]
    file = _saved(folder / "d.dic", damaged_file(chance.choice(texts), chance))
    _each(
        lambda: mofdem.validate(file),
        lambda: mofdem.query("//Entry", file),
        lambda: _inflector().file(file),
        lambda: mofdem.convert(file, folder / "out", to="delaf"),
        lambda: mofdem.Store(folder / "store").load(file),
        lambda: mofdem.learn(folder / "pack", words=[EXAMPLES / "parole.dic", file], compounds=[file]),
        lambda: mofdem.learn(folder / "words", words=[file]),
    )


def graphs(chance: Random, folder: Path) -> None:
    own = Path(shutil.copytree(EXAMPLES / "unitex/Inflection", folder / "Inflection"))
    file = chance.choice(sorted(own.iterdir()))
    header, mark, boxes = file.read_text("utf-8").rpartition("\n#\n")
    if mark and chance.random() < 0.7:
        operators = (
            'L R C D U P W J 3 <R=a> <I=b> <X=2> :N4 :NC_NA + / <$1> <$9:Nb=p> <Nb=$n> <a$> \\" £ ${a}'
        )
        starts = [found.end() for found in re.finditer(r'^"|/|:', boxes, re.MULTILINE)]
        for start in sorted(chance.sample(starts, 2), reverse=True):
            boxes = boxes[:start] + "".join(chance.choices(operators.split(), k=2)) + boxes[start:]
        file.write_text(header + mark + boxes, "utf-8")
    else:
        file.write_bytes((header + mark).encode() + damaged_file(boxes, chance))
    entry = "carte(carte.N21:fs) postale(postal.A76:fs),NC_NA"
    _each(
        lambda: mofdem.Inflector(graphs=own).file(EXAMPLES / "unitex/mots.dic"),
        lambda: mofdem.Inflector(graphs=own).entry(entry),
        lambda: mofdem.convert(own, folder / "pack", to="pack"),
    )


# The forms "ab" and "ac", with the codes 0 and 1, in the classic layout and in the newer one.
_BINS = (
    bytes.fromhex("00000021 8001006100000b 8002 0062000017 006300001c 0000000000 0000000001"),
    bytes.fromhex("010103030300000009 02610c 046211 6313 0100 0101"),
)


def compressed(chance: Random, folder: Path) -> None:
    data, codes = chance.choice(_BINS), "0000000002\n.N+Hum:ms1v,1c.N:ms2q\n_10\\0.N:p,0-1.A\n"
    in_bin = chance.random() < 0.5
    file = _saved(folder / "d.bin", damaged_bytes(data, chance) if in_bin else data)
    _saved(folder / "d.inf", codes.encode() if in_bin else damaged_file(codes, chance))
    _each(lambda: mofdem.convert(file, folder / "out", to="delaf"), lambda: mofdem.validate(file))


def _must_export(file: Path, folder: Path) -> None:
    """What we read, we write as valid MOFDEM, and as TEI that we read again."""
    try:
        mofdem.convert(file, folder / "d.xml", to="mofdem")
    except mofdem.MofdemError:
        return
    schema = _extended_schema()
    assert schema.validate(etree.parse(folder / "d.xml")), schema.error_log[0].message
    try:
        mofdem.convert(folder / "d.xml", folder / "again.tei", to="tei")
        mofdem.convert(folder / "again.tei", folder / "again.xml", to="mofdem")
    except mofdem.MofdemError as error:
        raise AssertionError(error) from None


def thesauri(chance: Random, folder: Path) -> None:
    relations = "rollo\t1\t1\tlata\nrollo\t2\t1\tbuen rato\nlata\t1\t2\trollo\n"
    file = _saved(folder / "t", damaged_file(chance.choice([_example("sinonimos.dat"), relations]), chance))
    _must_export(file, folder)
    _each(
        lambda: mofdem.Thesaurus(file).synonyms("rollo"),
        lambda: mofdem.stats(file),
        lambda: mofdem.annotate(file, folder / "out", add=["no-entries", "reflexive", "related"]),
        lambda: mofdem.convert(file, folder / "out", to=chance.choice(["mythes", "relations", "fsa"])),
    )


def compiled(chance: Random, folder: Path) -> None:
    mofdem.convert(EXAMPLES / "sinonimos.dat", file := folder / "t.fsa", to="fsa")
    whole = file.read_bytes()
    data = damaged_bytes(whole, chance)
    # The checksum vouches for the arrays. With it made right, the damage reaches the header's parser.
    header_end = 24 + struct.unpack_from("<I", whole, 20)[0]
    if chance.random() < 0.7:
        rest = whole[12:24] + damaged_bytes(whole[24:header_end], chance) + whole[header_end:]
        data = whole[:8] + struct.pack("<I", zlib.crc32(rest)) + rest
    file.write_bytes(data)
    _each(lambda: mofdem.Thesaurus(file).synonyms("rollo"), lambda: mofdem.stats(file))


def tei(chance: Random, folder: Path) -> None:
    file = _saved(folder / "d.tei", damaged_xml(_example("spa-eng.tei"), chance, _TEI_NAMES, _TEI_VALUES))
    _must_export(file, folder)
    if chance.random() < 0.2:
        _each(lambda: mofdem.convert(file, folder / "d.html", to="html", lang=_small_pack()))


def dictionary(chance: Random, folder: Path) -> None:
    root = etree.fromstring(_example("diccionario.xml").encode())
    root[1:] = chance.sample(root[1:], 3)
    file = _saved(folder / "d.xml", damaged_xml(etree.tostring(root, encoding="unicode"), chance))
    to = chance.choice(["tei", "mythes", "relations", "fsa", "html"])
    _each(
        lambda: mofdem.validate(file),
        lambda: mofdem.stats(file),
        lambda: mofdem.annotate(file, folder / "annotated"),
        lambda: mofdem.convert(file, folder / "out", to=to),
    )


def concepts(chance: Random, folder: Path) -> None:
    text = _example(chance.choice(["wordnet.xml", "wordnet.tab", "wordnet-visdic.xml", "imena.xml"]))
    file = _saved(folder / "w", (damaged_xml if text.startswith("<") else damaged_file)(text, chance))
    query = "lekar OR kuća OR auto OR Meksiko"
    _each(
        lambda: mofdem.Store(folder / "store").load(file),
        lambda: mofdem.Expander(_small_pack(), file).expand(query, translate=["en"]),
    )


def texts(chance: Random, folder: Path) -> None:
    text = _example(chance.choice(["korpus.txt", "paralelni.tmx", "fraze.txt"]))
    file = _saved(folder / "t", (damaged_xml if text.startswith("<") else damaged_file)(text, chance))
    _each(
        lambda: mofdem.Corpus(file, store=folder / "store").search(_expander("sr").expand("lekar")),
        lambda: _inflector().file(file),
    )


def queries(chance: Random, folder: Path) -> None:
    query = damaged_text('(lekar OR "lekar opšte prakse") AND NOT Meksiko casa', chance)
    options = {name: chance.random() < 0.3 for name in ("keywords", "literal")}
    with suppress(mofdem.MofdemError):
        found = _expander(chance.choice(["sr", "es", "en"])).expand(
            chance.choice([query, odd_phrase(chance)]), **options
        )
        _each(*(partial(found.format, to) for to in ("plain", "lucene", "solr", "fts5")))
        _corpus().search(found)


def words(chance: Random, folder: Path) -> None:
    word = odd_phrase(chance)
    entries = _dictionary(chance.choice(["es", "sr", "en", "el"]))
    _each(
        lambda: entries.lookup(word),
        lambda: entries.forms(word),
        lambda: _inflector().phrase(word),
        lambda: _pronouncer(chance.choice(["es", "sr"])).word(word),
        lambda: _morphemes().analyse(word),
        lambda: _morphemes().derive(word),
        lambda: _morphemes().translate(word),
    )


TARGETS: dict[str, Target] = {
    target.__name__: target
    for target in (
        dela,
        graphs,
        compressed,
        thesauri,
        compiled,
        tei,
        dictionary,
        concepts,
        texts,
        queries,
        words,
    )
}


def run_case(name: str, seed: int, case: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        TARGETS[name](random.Random(f"{name} {seed} {case}"), Path(folder))


def _hung(*_: object) -> None:
    raise RuntimeError(f"no answer in {_HANG_SECONDS} s")


def _fuzz(name: str, seed: int, cases: Iterable[int]) -> int:
    """The number of faults. Each is printed once, however many cases meet it."""
    places, count = set(), 0
    for case in cases:
        count += 1
        signal.alarm(_HANG_SECONDS)
        try:
            run_case(name, seed, case)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = [
                f for f in frames if "site-packages" not in f.filename and sys.base_prefix not in f.filename
            ][-1]
            place = (frame.filename, frame.lineno, str(error)[-20:] * isinstance(error, AssertionError))
            if place not in places:
                places.add(place)
                print(f"{name} --seed {seed} --case {case}: {frame.filename}:{frame.lineno}: {error!r:.300}")
        signal.alarm(0)
    print(f"{name}: {count:,} cases, {len(places)} faults", flush=True)
    return len(places)


def _cases_for(seconds: float) -> Iterator[int]:
    end = time.monotonic() + seconds
    return itertools.takewhile(lambda _: time.monotonic() < end, itertools.count())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=float, default=60, help="for each target")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--case", type=int)
    asked = parser.parse_args()
    if unknown := set(asked.targets) - set(TARGETS):
        parser.error(f"there is no target {min(unknown)}")
    names = asked.targets or list(TARGETS)
    if asked.case is not None:
        for name in names:
            run_case(name, asked.seed, asked.case)
        return 0
    signal.signal(signal.SIGALRM, _hung)
    return min(1, sum(_fuzz(name, asked.seed, _cases_for(asked.seconds)) for name in names))


if __name__ == "__main__":
    sys.exit(main())
