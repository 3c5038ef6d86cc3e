"""Learning a pack: read the dictionaries, settle the tagset, and build or refine."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from mofdem.base.errors import InputError, MofdemError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.progress import Progress, silent
from mofdem.base.source import StrPath
from mofdem.base.xml import Document
from mofdem.compounds.learning import elements
from mofdem.compounds.learning.dictionaries import Dictionary
from mofdem.compounds.learning.examples import examples_of
from mofdem.compounds.learning.induction import induce
from mofdem.compounds.learning.refinement import refine
from mofdem.compounds.learning.tagsets import infer_tagset
from mofdem.compounds.pack.draft import Draft, check_free
from mofdem.compounds.pack.files import sources_of
from mofdem.compounds.pack.load import load_pack
from mofdem.compounds.reference import form_lines
from mofdem.morphology.tagset import Tagset

_LEAST_LEMMAS = 5
_MOSTLY = 0.9


def learn(
    output: StrPath,
    *,
    words: Sequence[StrPath] = (),
    compounds: Sequence[StrPath] = (),
    base: StrPath | None = None,
    encoding: str | None = None,
    report: Report = discard,
    progress: Progress = silent,
) -> None:
    """Write a pack into the new folder `output`, from the DELAF files `words` and the DELACF `compounds`.

    With `base`, a built-in pack or a pack's folder, the result is that pack refined.
    """
    folder = Path(output)
    check_free(folder)
    if not words and not (base and compounds):
        raise MofdemError("give a DELAF with --words; only with --base can compounds alone be learnt from")
    pack = None if base is None else load_pack(base, None, report)
    lexicon, known = (_read(paths, encoding, report, progress) for paths in (words, compounds))
    tagset = pack.tagset if pack else _tagset(lexicon, known)
    for dictionary in (lexicon, known):
        _recode(dictionary, tagset, report)
    examples = examples_of(known, tagset, pack.spelling.fold if pack else str.lower)
    if base and pack:
        draft = Draft({source.path.name: Document(source).root for source in sources_of(base)})
        explained = refine(draft, pack, lexicon, examples, progress)
    else:
        _require(len(lexicon.paradigms), "lemmas", lexicon)
        if compounds:
            _require(sum(bool(e.changing) for e in examples), "compounds with several forms", known)
        markers = [m for m, count in known.markers.items() if count >= _MOSTLY * len(known.paradigms)]
        lang = folder.name if re.fullmatch(r"[a-z]{2,3}(-[A-Za-z0-9]{1,8})*", folder.name) else "und"
        draft = Draft({"pack.xml": elements.settings(lang, lexicon.letters(), tagset, markers)})
        explained = induce(draft, lexicon, examples, tagset, progress)
    draft.write(folder)
    if compounds:
        message = (
            f"the pack accounts for {explained:,} of the {len(examples):,} compounds that have usable codes"
        )
        report(Finding(known.name, 0, "note", "learnt", f"{message}, among {len(known.paradigms):,}"))


def _read(paths: Sequence[StrPath], encoding: str | None, report: Report, progress: Progress) -> Dictionary:
    paths = [paths] if isinstance(paths, str | os.PathLike) else paths
    dictionary = Dictionary(", ".join(map(str, paths)))
    for path in paths:
        dictionary.add(line for _, line in form_lines(path, encoding, report, progress))
    return dictionary


def _tagset(lexicon: Dictionary, compounds: Dictionary) -> Tagset:
    simple, compound = lexicon.code_counts(), compounds.code_counts()
    _require(sum(map(any, lexicon.paradigms.values())), "lemmas with inflectional codes", lexicon)
    letters = {letter for _, code in simple for letter in code}
    foreign = Counter({code: count for (_, code), count in compound.items() if not letters.issuperset(code)})
    if foreign.total() > compound.total() / 2:
        found, own = (" ".join(sorted(set("".join(codes)))) for codes in (foreign, letters))
        message = (
            f"its codes do not match those of {lexicon.name}: it has the letters {found}, and that {own}"
        )
        raise InputError(compounds.name, 0, "code-mismatch", message)
    return infer_tagset(simple + compound, (tuple(paradigm) for paradigm in lexicon.paradigms.values()))


def _recode(dictionary: Dictionary, tagset: Tagset, report: Report) -> None:
    total, lost = dictionary.code_counts().total(), dictionary.recode(tagset)
    message = (
        f"{lost:,} of its {total:,} codes do not fit the categories {' '.join(tagset.categories.values())}"
    )
    if lost > total / 2:
        raise InputError(dictionary.name, 0, "code-mismatch", message)
    if lost:
        report(Finding(dictionary.name, 0, "warning", "code-mismatch", f"{message}, and are left out"))


def _require(count: int, what: str, dictionary: Dictionary) -> None:
    if count < _LEAST_LEMMAS:
        message = f"too little to learn from: it has {count} {what}, and {_LEAST_LEMMAS} are the least"
        raise InputError(dictionary.name, 0, "too-little", message)
