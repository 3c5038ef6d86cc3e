"""A pack put to work, with the user's own words and rules."""

from collections.abc import Sequence
from functools import partial
from os import PathLike

from mofdem.base.errors import EntryError, MofdemError
from mofdem.base.findings import Report, discard
from mofdem.base.source import StrPath
from mofdem.base.text import tidy
from mofdem.compounds.generator import Generator
from mofdem.compounds.pack.load import add_rules, load_pack
from mofdem.compounds.pack.model import Pack
from mofdem.compounds.predictor import Predictor
from mofdem.compounds.ranking import Answer, answers
from mofdem.compounds.tokens import Phrase
from mofdem.compounds.words.load import load_words
from mofdem.morphology.analyser import Analyser
from mofdem.morphology.guesser import Guesser
from mofdem.morphology.lexicon import Lexicon


class Engine:
    def __init__(
        self,
        lang: StrPath | Pack,
        words: StrPath | Sequence[StrPath] = (),
        rules: StrPath | None = None,
        encoding: str | None = None,
        report: Report = discard,
        graphs: StrPath | None = None,
    ) -> None:
        if not isinstance(lang, Pack):
            lang = (
                load_pack(lang, rules, report)
                if graphs is None
                else _of_graphs(graphs, rules, encoding, report)
            )
        self.pack = pack = lang
        own, guesser = Lexicon(pack.lexemes, "pack"), Guesser(pack.endings)
        paths = [words] if isinstance(words, str | PathLike) else words
        user = load_words(paths, pack, own, guesser.readings, report, encoding) if paths else None
        self.predictor = Predictor(pack, Analyser([user or own], guesser))
        self.generator = Generator(pack, user.word_class if user else None)

    def answers(self, text: str | Phrase, top: int = 1, weigh: bool = False) -> list[Answer]:
        """The `top` best analyses. Raises `EntryError` for none. See `ranking.answers` for `weigh`."""
        if top < 1:
            raise MofdemError("top must be 1 or more")
        phrase = text if isinstance(text, Phrase) else Phrase(tidy(text))
        candidates = self.predictor.candidates(phrase)
        if not candidates:
            raise EntryError("no-rule", f"{phrase.text}: {self.predictor.why_none(phrase)}")
        return answers(candidates, partial(self.predictor.entry, phrase), self.generator.forms, top, weigh)


def _of_graphs(graphs: StrPath, rules: StrPath | None, encoding: str | None, report: Report) -> Pack:
    from mofdem.compounds.unitex.folder import GraphFolder

    pack = GraphFolder(graphs, encoding).pack
    if rules is not None:
        add_rules(pack, rules, report)
    return pack
