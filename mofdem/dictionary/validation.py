"""Checking a file of any kind that mofdem knows, told by its content."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from itertools import chain
from operator import attrgetter
from pathlib import Path

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress, silent
from mofdem.base.schema import Schema
from mofdem.base.source import Source, StrPath
from mofdem.base.suggest import did_you_mean
from mofdem.base.xml import Fault, Fragment, looks_like_xml
from mofdem.base.xml_text import utf8_blocks
from mofdem.dictionary import checks, model
from mofdem.dictionary.cutting import Opening, opening, pieces
from mofdem.dictionary.profiles import Profile
from mofdem.dictionary.reader import Digest, Run, Runs, is_dictionary, located
from mofdem.dictionary.sources import TEI_ROOTS, Opened
from mofdem.formats.compressed_dela import expanded
from mofdem.formats.concepts.model import Concepts
from mofdem.formats.concepts.read import concept_kind, read_concepts

WARNING_CODES = (
    *checks.CODES,
    "false-encoding",
    "mythes-count",
    "repeated-marker",
    "repeated-code",
    "duplicate-id",
    "dead-rule",
)

# These stop a reader, but they are mistakes in the file, and finding those is the job here.
_MISTAKES = ("not-well-formed", "undefined-entity", "external-entity", "undeclared-prefix", "unknown-root")
_LINE = attrgetter("line")


def validate(
    source: StrPath,
    *,
    schema: StrPath | None = None,
    strict: bool = False,
    ignore: Collection[str] = (),
    encoding: str | None = None,
    lang: str | None = None,
    progress: Progress = silent,
) -> list[Finding]:
    """Every mistake in a dictionary, thesaurus, rule file, language pack or DELA file, by line.

    `schema` is an XSD to use in place of the shipped ones, and `strict` forces the published model. `ignore`
    has codes of warnings to leave out. `lang` is the pack that a rule file is meant for.
    Raises `MofdemError` if the file or the schema cannot be used.
    """
    validator = Validator(schema=schema, strict=strict, ignore=ignore, encoding=encoding, lang=lang)
    return list(validator.findings(source, progress))


def require_valid(
    source: StrPath | Source,
    encoding: str | None,
    report: Report,
    progress: Progress,
    lang: str | None = None,
) -> None:
    """Report the errors of a file that must be valid to be used, and raise `InputError` if it has any."""
    validator = Validator(schema=None, strict=False, ignore=WARNING_CODES, encoding=encoding, lang=lang)
    errors = _Errors(report)
    for finding in validator.findings(source, progress):
        errors.add(finding)
    errors.refuse(source.name if isinstance(source, Source) else str(source))


def valid_concepts(source: Source, encoding: str | None, report: Report, progress: Progress) -> Concepts:
    """`require_valid` for a wordnet or a list of names, with its content and its warnings."""
    errors = _Errors(report)
    found = read_concepts(
        source, encoding, lambda f: (errors.add if f.severity == "error" else report)(f), progress
    )
    errors.refuse(source.name)
    return found


def valid_runs(
    source: Source, encoding: str | None, report: Report, progress: Progress, digest: Callable[[Run], Digest]
) -> Iterator[Digest]:
    """`require_valid` for a dictionary, with what `digest` makes of each run, in any thread."""
    profile, errors = Profile(strict=False), _Errors(report)

    def thoroughly(run: Run) -> list[Digest]:
        for finding in _digest(run, profile.errors(run), inspected=False)[0]:
            errors.add(finding)
        return [] if errors.count else [digest(run)]

    runs = Runs(source, errors.add, encoding, "warning")
    try:
        for found in runs.digests(
            lambda run: [digest(run)] if profile.accepts(run) else None, thoroughly, progress
        ):
            yield from found
    except InputError as error:
        if error.finding.code not in _MISTAKES:
            raise
        errors.add(error.finding)
    errors.refuse(source.name)


def is_pack_file(source: Source, encoding: str | None) -> bool:
    """Whether XML has some other root than a dictionary's."""
    root = _root(source, encoding)
    return root is not None and not is_dictionary(root)


def _root(source: Source, encoding: str | None) -> Opening | None:
    return opening(next(pieces(utf8_blocks(source, encoding=encoding)))[0])


class _Errors:
    def __init__(self, report: Report) -> None:
        self._report = report
        self.count = 0

    def add(self, finding: Finding) -> None:
        if finding.code == "namespace":
            self._report(replace(finding, severity="warning"))
        elif finding.severity == "error":
            self.count += 1
            self._report(finding)

    def refuse(self, name: str) -> None:
        if self.count:
            raise InputError(
                name, 0, "invalid", f"nothing was written; errors to correct first: {self.count:,}"
            )


class Validator:
    """The options of `validate`, checked once, for any number of files."""

    def __init__(
        self,
        *,
        schema: StrPath | None,
        strict: bool,
        ignore: Collection[str],
        encoding: str | None,
        lang: str | None,
    ) -> None:
        self._ignored = {ignore} if isinstance(ignore, str) else set(ignore)
        for code in sorted(self._ignored.difference(WARNING_CODES)):
            advice = did_you_mean(code, WARNING_CODES) or f"; they are {', '.join(WARNING_CODES)}"
            raise MofdemError(f"only warnings can be ignored, and {code} is not one{advice}")
        if schema is not None and strict:
            raise MofdemError("--strict and --schema each choose a schema; give only one")
        self._schema = None if schema is None else Schema(Path(schema))
        self._strict = strict
        self._encoding = encoding
        self._lang = lang

    def findings(self, path: StrPath | Source, progress: Progress = silent) -> Iterator[Finding]:
        """The findings of one file, as they are found."""
        try:
            for finding in self._of_any_kind(path, progress):
                if finding.severity == "error" or finding.code not in self._ignored:
                    yield finding
        except InputError as error:
            if error.finding.code not in _MISTAKES:
                raise
            yield error.finding

    def _of_any_kind(self, path: StrPath | Source, progress: Progress) -> Iterator[Finding]:
        if not isinstance(path, Source) and Path(path).is_dir() and not self._schema:
            from mofdem.compounds.check import check_pack

            return iter(check_pack(Path(path)))
        source = path if isinstance(path, Source) else Source(path)
        if self._schema:
            return self._against(self._schema, source, progress)
        if concept_kind(source):
            found: list[Finding] = []
            read_concepts(source, self._encoding, found.append, progress)
            return iter(sorted(found, key=_LINE))
        if not looks_like_xml(source):
            return self._of_text(source, progress)
        root = _root(source, self._encoding)
        if root and not is_dictionary(root):
            return iter(self._of_pack_file(source, root))
        return self._of_dictionary(source, progress)

    def _of_text(self, source: Source, progress: Progress) -> Iterator[Finding]:
        from mofdem.formats.dela_check import check_dela

        found: list[Finding] = []
        source = expanded(source, found.append)
        opened = Opened(source, self._encoding, found.append, progress)
        if not opened.is_thesaurus:
            return chain(found, check_dela(source, self._encoding, progress))
        opened.headwords()
        return iter(sorted(found, key=_LINE))

    def _of_pack_file(self, source: Source, root: Opening) -> list[Finding]:
        from mofdem.compounds.check import PACK_ROOTS, check_pack_file

        if root.local_name in PACK_ROOTS:
            return check_pack_file(source, self._lang)
        advice = did_you_mean(root.local_name, PACK_ROOTS) or "; other XML needs its XSD, given with --schema"
        if root.local_name in TEI_ROOTS:
            advice = "; check TEI with its own XSD (--schema), or run mofdem convert --to mofdem first"
        message = f"the root element is {root.name}, not Dictionary or that of a rule file{advice}"
        raise InputError(source.name, root.line, "unknown-root", message)

    def _of_dictionary(self, source: Source, progress: Progress) -> Iterator[Finding]:
        found: list[Finding] = []
        profile, seen = Profile(self._strict), checks.Headwords(source.name)
        inspected = not self._ignored.issuperset(checks.CODES)
        for findings, headwords in Runs(source, found.append, self._encoding, "error").digests(
            quickly=lambda run: _digest(run, [], inspected) if profile.accepts(run) else None,
            thoroughly=lambda run: _digest(run, profile.errors(run), inspected),
            progress=progress,
        ):
            yield from sorted([*found, *findings, *seen.duplicates(headwords)], key=_LINE)
            found.clear()

    def _against(self, schema: Schema, source: Source, progress: Progress) -> Iterator[Finding]:
        """A user's schema may have keys or assertions that span the document, so it gets the whole tree."""
        if not looks_like_xml(source):
            raise InputError(source.name, 1, "not-well-formed", 'this is not XML, which starts with "<"')
        found: list[Finding] = []
        data = b"".join(utf8_blocks(source, found.append, progress, self._encoding))
        root = _root(source, self._encoding)
        is_ours = root is not None and is_dictionary(root)
        whole = Fragment(source.name, data, vocabulary=model.vocabulary() if is_ours else {})
        findings, headwords = _digest(whole, schema.faults(whole), is_ours)
        yield from sorted(
            [*found, *findings, *checks.Headwords(source.name).duplicates(headwords)], key=_LINE
        )


def _digest(
    run: Fragment, invalid: list[Fault], inspected: bool
) -> tuple[list[Finding], list[checks.Headword]]:
    """The findings of one run, given its schema errors, and its headwords."""
    warnings, headwords = checks.inspect(run) if inspected else ([], [])
    # What an element lacks after mending is the syntax error over again.
    errors = run.faults + [fault for fault in invalid if fault.element not in run.mended]
    faults = errors + checks.without_echoes(warnings, run.faults + invalid)
    return [located(fault, run) for fault in faults], headwords
