"""Searching texts and translation memories."""

import os
import threading
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.formats.concepts.model import language_tag
from mofdem.search.corpus.files import File, files_in
from mofdem.search.corpus.fuzzy import Found, FuzzyQuery
from mofdem.search.corpus.indexing import Indexed, Indexer, Outcomes
from mofdem.search.corpus.ranking import Ranker
from mofdem.search.corpus.words import language_of, word_spans
from mofdem.search.terms import Expansion, Term
from mofdem.storage import texts
from mofdem.storage.documents import stored


@dataclass(frozen=True, slots=True)
class Passage:
    """A line of a text file, or a segment of a TMX unit, whose other segments are `parallel`.

    `lang` is the segment's tag as written, and None in plain text. `terms` are those found in `text`,
    and `spans` their places as (start, end), in order and never overlapping.
    """

    file: str
    line: int
    degree: float
    lang: str | None
    text: str
    spans: tuple[tuple[int, int], ...]
    terms: tuple[Term, ...]
    parallel: tuple["Passage", ...] = ()


class Corpus:
    """Text files, TMX files, folders and stores, as they are now. Threads may share it.

    The index of the files is kept in `store`, or else in the user's cache folder. The alphabet of the pack
    `lang` tells a legacy code page. A file that cannot be read goes to `report`; if none can be,
    `MofdemError` is raised.
    """

    def __init__(
        self,
        sources: StrPath | Iterable[StrPath],
        *,
        store: StrPath | None = None,
        encoding: str | None = None,
        lang: StrPath | None = None,
        report: Report = discard,
        progress: Progress = silent,
    ) -> None:
        self._store, self._report = store, report
        self._indexer = Indexer(encoding, lang, progress)
        self._lock = threading.Lock()
        self._members: list[File | Indexed | Finding] = []
        self._folders: list[str] = []
        for path in [sources] if isinstance(sources, str | os.PathLike) else sources:
            self._gather(os.fspath(path))
        findings = self._index(afresh=False)
        fatal = None if self._texts else findings.pop() if findings else None
        for finding in findings:
            report(finding)
        if fatal:
            raise InputError(fatal.file, fatal.line, fatal.code, fatal.message)
        if not self._texts:
            raise MofdemError(f"there is no file to search in {', '.join(self._folders) or 'the corpus'}")

    def search(self, expansion: Expansion, *, top: int | None = 100) -> list[Passage]:
        """The `top` best passages, or with None all whose degree is above 0. Ties keep the corpus's order."""
        if top is not None and top < 1:
            raise MofdemError(f"top must be 1 or more, or None for all passages; it is {top}")
        with self._lock:
            try:
                return self._search(expansion, top)
            except InputError as error:
                if error.finding.code != "damaged" or self._store:
                    raise
            self._index(afresh=True)
            return self._search(expansion, top)

    def _gather(self, path: str) -> None:
        if path != "-" and Path(path).is_dir():
            self._folders.append(path)
            self._members += files_in(path, self._members.append)
            return
        try:
            documents = stored(path, [texts.KIND])
        except InputError as error:
            self._members.append(error.finding)
            return
        if documents:
            database = documents[0].database
            known = texts.all_texts(database)
            self._members += (
                Indexed(name, database, known[name]) for name in sorted(d.name for d in documents)
            )
        else:
            self._members.append(File(path))

    def _index(self, afresh: bool) -> list[Finding]:
        """Bring the index up to date. The findings are the same whether or not the files were read."""
        outcomes = self._outcomes([member for member in self._members if isinstance(member, File)], afresh)
        findings: list[Finding] = []
        unique: dict[tuple[str, str], Indexed] = {}
        for member in self._members:
            outcome = outcomes.get(member) if isinstance(member, File) else member
            if isinstance(outcome, Finding):
                findings.append(outcome)
            elif outcome and unique.setdefault((outcome.text.name, outcome.text.sha256), outcome) is outcome:
                findings += outcome.text.findings(outcome.file)
        self._texts = list(unique.values())
        self._ranker = Ranker(self._texts)
        tags = {indexed.text.languages for indexed in self._texts}
        self._languages = {language_of(tag) for listed in tags for tag in listed.split("\n")}
        return findings

    def _outcomes(self, files: list[File], afresh: bool) -> Outcomes:
        pipes = {file for file in files if file.named and (file.path == "-" or not Path(file.path).is_file())}
        outcomes = self._indexer.for_now([file for file in files if file in pipes]) if pipes else {}
        files = [file for file in files if file not in pipes]
        if self._store:
            return outcomes | self._indexer.in_store(Path(self._store), files, self._folders, keep=True)
        if files:
            folder = Path(self._folders[0]) if self._folders else Path(files[0].path).parent
            outcomes |= self._indexer.in_cache(files, folder.resolve(), afresh)
        return outcomes

    def _search(self, expansion: Expansion, top: int | None) -> list[Passage]:
        targets = {tag: _languages_for(tag, self._languages) for tag in expansion._trees}
        for tag in (tag for tag, languages in targets.items() if not languages):
            message = f"no segment is in {tag}; the corpus has {', '.join(sorted(self._languages))}"
            self._report(Finding(self._texts[0].file, 0, "warning", "no-language", message))
        query = FuzzyQuery(expansion._trees, targets)
        order = [language for languages in targets.values() for language in languages]
        places = self._ranker.candidates(query, top)
        passages = [_passage(self._texts[place], number, query, order) for place, number in places]
        return sorted(passages, key=lambda passage: -passage.degree)[:top]


def _languages_for(tag: str, languages: Collection[str]) -> list[str]:
    """Those that the terms of `tag` match. An unknown language, on either side, may be any."""
    own = language_of(tag)
    return sorted(
        (
            other
            for other in languages
            if not own or other in ("", own) or language_tag(other) == language_tag(own)
        ),
        reverse=True,
    )


def _passage(indexed: Indexed, number: int, query: FuzzyQuery, order: list[str]) -> Passage:
    line, segments = texts.passage(indexed.database, number)
    segments = sorted(segments, key=lambda s: [*order, language_of(s[0])].index(language_of(s[0])))
    found = [query.found(language_of(tag), text) for tag, text in segments]
    degree = query.degree(one for some in found for one in some)
    first, *others = (
        Passage(indexed.file, line, degree, tag or None, text, _spans(text, some), _terms(some))
        for (tag, text), some in zip(segments, found, strict=True)
    )
    return replace(first, parallel=tuple(others)) if others else first


def _terms(found: list[Found]) -> tuple[Term, ...]:
    return tuple(dict.fromkeys(one.term for one in found))


def _spans(text: str, found: list[Found]) -> tuple[tuple[int, int], ...]:
    places = word_spans(text) if found else []
    spans: list[tuple[int, int]] = []
    for one in found:
        start, end = places[one.first][0], places[one.end - 1][1]
        if spans and start < spans[-1][1]:
            start, end = spans[-1][0], max(end, spans.pop()[1])
        spans.append((start, end))
    return tuple(spans)
