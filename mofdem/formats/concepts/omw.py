"""The tables of the Open Multilingual Wordnet: a synset, `lang:lemma` and a word, between tabs."""

import re

from mofdem.base.findings import Finding, Report
from mofdem.base.progress import Progress
from mofdem.base.text import TextFile
from mofdem.formats.concepts.model import Concepts

ROW = re.compile(r'\s*"?(\d{8})-([nvasrx])"?\s+"?(?:([\w-]+):)?([\w:]+)"?\s+(\S.*)')


def read_omw(file: TextFile, report: Report, progress: Progress) -> Concepts:
    found, usual_lang = Concepts(), ""
    for number, line in file.lines(report, progress):
        if line.lstrip().removeprefix('"').startswith("#"):
            # The heading has the name of the wordnet, and then its language.
            usual_lang = usual_lang or "".join(line.split("\t")[1:2]).strip('"')
        elif row := ROW.fullmatch(line.rstrip()):
            offset, pos, lang, kind, text = row.groups()
            concept = f"{offset}-{pos.replace('s', 'a')}"
            if concept not in found.glosses or kind == "def":
                found.add(concept, text.rpartition("\t")[2] if kind == "def" else "")
            if kind == "lemma":
                # A spreadsheet may have put the cell in quotes.
                word = re.sub('^"(.*)"$', lambda cell: cell[1].replace('""', '"'), text.partition("\t")[0])
                found.add_member(concept, word.replace("_", " "), lang or usual_lang, pos)
        else:
            message = (
                "expected a synset such as 02084071-n, a kind such as eng:lemma and a word, between tabs"
            )
            report(Finding(file.name, number, "error", "omw-syntax", message))
    return found
