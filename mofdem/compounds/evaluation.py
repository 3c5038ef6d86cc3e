"""Scoring a pack against a user's own DELAC or DELACF."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mofdem.base.errors import EntryError, InputError, MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.base.suggest import did_you_mean
from mofdem.compounds.comparison import Comparer, Verdict
from mofdem.compounds.engine import Engine
from mofdem.compounds.pack.files import DEFAULT_PACK
from mofdem.compounds.ranking import Answer
from mofdem.compounds.reference import dela_files
from mofdem.formats import dela
from mofdem.formats.dela_file import DelaKind, dela_kind, read_entries

_LOWEST_RANK = 10


@dataclass(frozen=True, slots=True)
class Miss:
    """A phrase whose best analysis is wrong. `rank` is that of the right one, if it is in the first ten."""

    line: int
    phrase: str
    kind: str
    detail: str
    rule: str | None
    rank: int | None


@dataclass(frozen=True, slots=True)
class Evaluation:
    """The three measures are percentages. `ranks` counts the phrases by the rank of the right answer.

    `rules` has, for each active rule, how often it gave the best analysis, and how often that was right.
    """

    phrases: int
    structure: float
    exact: float
    f1: float
    ranks: Mapping[int, int]
    rules: Mapping[str, tuple[int, int]]
    misses: Sequence[Miss]


class _Known(NamedTuple):
    """`entry` is its DELAC line, if the reference has lines and not forms."""

    line: int
    lemma: str
    pos: str
    forms: Sequence[tuple[str, str]]
    entry: dela.LemmaLine | None = None


def evaluate(
    reference: StrPath,
    lang: StrPath = DEFAULT_PACK,
    *,
    words: Sequence[StrPath] = (),
    rules: StrPath | None = None,
    ignore: Collection[str] = (),
    encoding: str | None = None,
    report: Report = discard,
    progress: Progress = silent,
) -> Evaluation:
    """Inflect the bare lemmas of `reference`, and compare. `ignore` names categories that do not count."""
    engine = Engine(lang, words, rules, encoding, report)
    categories = engine.pack.tagset.categories
    for name in sorted(set(ignore) - categories.keys()):
        advice = did_you_mean(name, categories) or f"; the pack has {', '.join(categories)}"
        raise MofdemError(f"there is no category {name}{advice}")
    known, comparer = list(_read(reference, engine, encoding, report)), Comparer(engine.pack.tagset, ignore)
    _check_codes(known, engine, str(reference))
    totals, ranks, fired, misses = Counter[str](), Counter[int](), Counter[tuple[str | None, bool]](), []
    for number, compound in enumerate(known):
        progress(number, len(known))
        judged = _judged(compound, engine, comparer, 1)
        rule, verdict = judged[0]
        totals.update(structure=verdict.same_structure, shared=verdict.shared, forms=verdict.forms)
        fired[rule, not verdict.kind] += 1
        if verdict.kind:
            judged = _judged(compound, engine, comparer, _LOWEST_RANK)
        rank = next((rank for rank, (_, other) in enumerate(judged, 1) if not other.kind), None)
        ranks.update([rank] if rank else [])
        if verdict.kind:
            misses.append(Miss(compound.line, compound.lemma, verdict.kind, verdict.detail, rule, rank))
    shares = (
        totals["structure"] / len(known),
        ranks[1] / len(known),
        2 * totals["shared"] / (totals["forms"] or 1),
    )
    structure, exact, f1 = (round(100 * share, 1) for share in shares)
    by_rule = {r.id: (fired[r.id, False] + fired[r.id, True], fired[r.id, True]) for r in engine.pack.rules}
    return Evaluation(len(known), structure, exact, f1, dict(sorted(ranks.items())), by_rule, misses)


def _read(path: StrPath, engine: Engine, encoding: str | None, report: Report) -> Iterator[_Known]:
    for file in dela_files(path, encoding, report):
        if (kind := dela_kind(file)) is None:
            raise InputError(file.name, 1, "wrong-format", "expected a DELAC or a DELACF")
        if kind is DelaKind.FORMS:
            lines, forms = (
                dict[tuple[str, str], int](),
                defaultdict[tuple[str, str], list[tuple[str, str]]](list),
            )
            for number, line in read_entries(file, dela.parse_form_line, report):
                lines.setdefault(key := (line.lemma, dela.part_of_speech(line.pos)), number)
                forms[key] += [(line.form, code) for code in line.codes]
            yield from (_Known(lines[key], *key, found) for key, found in forms.items() if found)
            continue
        for number, entry in read_entries(file, dela.parse_lemma_line, report):
            try:
                yield _Known(number, entry.lemma, entry.pos, engine.generator.forms(entry), entry)
            except EntryError:
                # Its classes are not the pack's, so only their names can be compared.
                yield _Known(number, entry.lemma, entry.pos, [], entry)


def _check_codes(known: Sequence[_Known], engine: Engine, name: str) -> None:
    if not known:
        raise InputError(name, 0, "too-little", "there is no entry with a class or with codes in it")
    letters = Counter(letter for compound in known for _, code in compound.forms[:3] for letter in code)
    foreign = Counter({c: count for c, count in letters.items() if c not in engine.pack.tagset.category_of})
    if foreign.total() > letters.total() / 10:
        message = f"its code letters {' '.join(sorted(foreign))} are not those of the pack {engine.pack.name}"
        raise InputError(name, 0, "code-mismatch", f"{message}; name another with --lang")


def _judged(
    compound: _Known, engine: Engine, comparer: Comparer, top: int
) -> list[tuple[str | None, Verdict]]:
    """The rule and the verdict of each analysis, best first."""

    def verdict(answer: Answer) -> Verdict:
        if compound.entry and not compound.forms:
            return comparer.of_lines(compound.entry, answer.entry)
        found = comparer.of_forms(compound.lemma, compound.forms, answer.forms)
        if answer.entry.pos != compound.pos:
            return found._replace(
                kind="part-of-speech", detail=f"expected {compound.pos}, found {answer.entry.pos}"
            )
        return found

    try:
        return [
            (_rule(answer), verdict(answer)) for answer in engine.answers(compound.lemma, top, weigh=top > 1)
        ]
    except EntryError as error:
        return [(None, Verdict("no-rule", error.message, forms=len({form for form, _ in compound.forms})))]


def _rule(answer: Answer) -> str | None:
    return answer.candidate.matcher.rule.id if answer.candidate.matcher else None
