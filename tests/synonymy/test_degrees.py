"""Degrees and improvements against a count with plain sets."""

import math
import random

import pytest
from lxml import etree

import mofdem
from mofdem.synonymy import degrees

A = "{urn:mofdem:annotations:1}"
WORDS = ["a", "b", "c", "d", "e", "f", "ñ", "g h"]
MEASURES = {
    "jaccard": lambda x, y: len(x & y) / len(x | y),
    "dice": lambda x, y: 2 * len(x & y) / (len(x) + len(y)),
    "cosine": lambda x, y: len(x & y) / math.sqrt(len(x) * len(y)),
    "overlap": lambda x, y: len(x & y) / min(len(x), len(y)),
}


def random_thesaurus(seed):
    """By word, its meanings as pairs of synonyms and antonyms."""
    rng = random.Random(seed)
    return {
        word: [
            (rng.sample(WORDS, rng.randint(0, 4)), rng.sample(WORDS, rng.randint(0, 2)))
            for _ in range(rng.randint(1, 3))
        ]
        for word in rng.sample(WORDS, rng.randint(1, 7))
    }


def as_mythes(thesaurus):
    lines = ["UTF-8"]
    for word, meanings in thesaurus.items():
        lines.append(f"{word}|{len(meanings)}")
        lines += ["-|" + "|".join([*s, *(f"{w} (antonym)" for w in a)]) for s, a in meanings]
    return "\n".join(lines)


def closest(thesaurus, source, word, measure, own_word):
    sets = [{*synonyms, *[word] * own_word} for synonyms, _ in thesaurus[word]]
    scores = [round(MEASURES[measure](source, other), 9) if source & other else 0 for other in sets]
    return max(scores), str(scores.index(max(scores)) + 1)


def source_set(thesaurus, word, number, antonyms, own_word):
    synonyms, opposites = thesaurus[word][int(number) - 1]
    return set(opposites) if antonyms else {*synonyms, *[word] * own_word}


@pytest.mark.parametrize("seed", range(24))
def test_answers(seed, write, tmp_path):
    thesaurus, measure, own_word = random_thesaurus(seed), list(MEASURES)[seed % 4], seed % 3 > 0
    path = write("t.dat", as_mythes(thesaurus))
    mofdem.convert(path, tmp_path / "t.fsa", to="fsa")
    opened = mofdem.Thesaurus(tmp_path / "t.fsa" if seed > 11 else path)
    for word, antonyms in ((word, antonyms) for word in thesaurus for antonyms in (False, True)):
        senses = opened.synonyms(word, antonyms=antonyms, measure=measure, own_word=own_word)
        assert len(senses) == len(thesaurus[word])
        for sense, lists in zip(senses, thesaurus[word], strict=True):
            source = source_set(thesaurus, word, sense.meaning, antonyms, own_word)
            expected = {w: ("no-entry", None, None) for w in lists[antonyms] if w not in thesaurus}
            for other in thesaurus:
                degree, meaning = closest(thesaurus, source, other, measure, own_word)
                if other in lists[antonyms]:
                    expected[other] = ("listed", degree, meaning)
                elif degree and other != word:
                    expected[other] = ("related", degree, meaning)
            found = {s.word: (s.kind, s.degree and round(s.degree, 9), s.meaning) for s in sense.synonyms}
            assert found == expected


@pytest.mark.parametrize("seed", range(24))
def test_annotations(seed, write, tmp_path, monkeypatch):
    monkeypatch.setattr(degrees, "_BLOCK_WORK", [5, 10**6][seed % 2])
    monkeypatch.setattr(degrees, "_DENSE_SHARE", [0, 30][seed % 5 > 1])
    thesaurus, measure, own_word = random_thesaurus(seed), list(MEASURES)[seed % 4], seed % 3 > 0
    mofdem.annotate(
        write("t.dat", as_mythes(thesaurus)), tmp_path / "t.xml", measure=measure, own_word=own_word
    )
    root = etree.parse(tmp_path / "t.xml")
    named = list(root.iter("{*}Word", "{*}Synonym", "{*}Antonym"))
    ranks = sorted({element.text for element in named})
    assert [int(element.get(A + "index")) for element in named] == [ranks.index(e.text) + 1 for e in named]
    for element in root.iter("{*}Synonym", "{*}Antonym"):
        word = next(element.iterancestors("{*}Entry")).findtext(".//{*}Word")
        number = element.getparent().getparent().get("NMeaning")
        source = source_set(thesaurus, word, number, element.tag.endswith("Antonym"), own_word)
        if element.text in thesaurus:
            degree, meaning = closest(thesaurus, source, element.text, measure, own_word)
            assert float(element.get(A + "degree")) == pytest.approx(degree, abs=1e-4)
            assert element.get(A + "meaning") == meaning
        else:
            assert element.get(A + "degree") is None


def improved(thesaurus, step, write):
    path = write("t.dat", as_mythes(thesaurus))
    mofdem.annotate(path, path.with_suffix(".xml"), add=[step])
    assert [f for f in mofdem.validate(path.with_suffix(".xml")) if f.severity == "error"] == []
    return {
        entry.findtext(".//{*}Word"): [
            {synonym.text for synonym in meaning.iter("{*}Synonym")} for meaning in entry.iter("{*}Meaning")
        ]
        for entry in etree.parse(path.with_suffix(".xml")).iter("{*}Entry")
    }


@pytest.mark.parametrize("seed", range(12))
def test_improvements(seed, write):
    thesaurus = random_thesaurus(seed)
    sets = {word: [set(synonyms) for synonyms, _ in meanings] for word, meanings in thesaurus.items()}
    own = {word: [members | {word} for members in sets[word]] for word in sets}
    assert improved(thesaurus, "reflexive", write) == own
    listers = {word: {w for w in sets if any(word in members for members in sets[w])} for word in WORDS}
    added = {word: [found] for word, found in listers.items() if found and word not in sets}
    assert improved(thesaurus, "no-entries", write) == sets | added
    assert improved(thesaurus, "related", write) == {
        word: [
            s | {w for w in sets if w != word and any(o & (s | {word}) for o in own[w])} for s in sets[word]
        ]
        for word in sets
    }


@pytest.mark.parametrize("seed", range(8))
def test_statistics(seed, write):
    thesaurus = random_thesaurus(seed)
    found = mofdem.stats(write("t.dat", as_mythes(thesaurus)))
    pairs = {(word, w) for word, meanings in thesaurus.items() for synonyms, _ in meanings for w in synonyms}
    assert set(found.listing("pairs")) == pairs
    assert set(found.listing("one-way")) == {pair for pair in pairs if pair[::-1] not in pairs}
    assert found.synonymy["symmetric"] + found.synonymy["one-way"] == len(pairs)
    assert {word for (word,) in found.listing("no-entries")} == {w for _, w in pairs} - thesaurus.keys()
    assert {word for (word,) in found.listing(2)} == {
        w for w in thesaurus if sum(p[0] == w for p in pairs) == 2
    }
