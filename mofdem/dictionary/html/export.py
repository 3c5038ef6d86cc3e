"""Publishing a dictionary as one HTML file or as a folder of pages."""

import os
import tempfile
from pathlib import Path
from urllib.parse import quote

from mofdem.base.findings import Finding, Report
from mofdem.base.output import explained_writing, refuse_to_replace, written_together
from mofdem.base.source import Source, StrPath
from mofdem.compounds.pack.alphabets import alphabet_of, likeliest_alphabet
from mofdem.dictionary.html.catalogue import Catalogue
from mofdem.dictionary.html.folder import write_folder
from mofdem.dictionary.html.pages import Page, by_letter, paginated
from mofdem.dictionary.html.site import Site
from mofdem.dictionary.html.stylesheet import Stylesheet
from mofdem.dictionary.model import XML_LANG
from mofdem.dictionary.sources import Opened

UNSPLIT_ENTRIES = 2_000
PAGE_ENTRIES = 400


def export_html(
    opened: Opened, output: StrPath, *, xslt: StrPath | None, lang: StrPath | None, report: Report
) -> None:
    """Write one file if `output` ends in `.html` or is a stream, and else a folder.

    `xslt` replaces our stylesheet, and the pack `lang` gives the alphabet.
    """
    refuse_to_replace(output, [opened.source.path, xslt])
    stylesheet = Stylesheet(Source(xslt) if xslt else None)
    alphabet = alphabet_of(lang) if lang else None
    path = Path(output)
    is_stream = (
        output == "-" or path.suffix == ".gz" or (path.exists() and not (path.is_file() or path.is_dir()))
    )
    is_file = is_stream or (path.suffix.lower() in (".html", ".htm", ".xhtml") and not path.is_dir())
    with explained_writing(f"a temporary file for {os.fspath(output)}"), tempfile.TemporaryFile() as spool:
        catalogue = Catalogue(opened, spool, report)
        if alphabet:
            catalogue.attributes.setdefault(XML_LANG, alphabet.lang)
        else:
            sample = " ".join(record.headword for record in catalogue.records)
            alphabet = likeliest_alphabet(sample, catalogue.attributes.get(XML_LANG, ""))
        sections = by_letter(catalogue.records, alphabet.letters)
        is_large = len(catalogue.records) > UNSPLIT_ENTRIES
        pages = paginated(sections, PAGE_ENTRIES) if is_large and not is_stream else [Page("", sections)]
        site = Site(catalogue, pages, alphabet, stylesheet)
        folder = path.parent / f"{path.stem}_files"
        if is_file:
            is_split, link = is_large and not is_stream, f"{quote(os.fsencode(folder.name))}/"
            with written_together() as write:
                with write(output) as out:
                    out.write(site.contents(link) if is_split else site.single_file())
                if is_split:
                    write_folder(folder, site.files())
        else:
            write_folder(path, site.files())
    for message in dict.fromkeys(site.messages):
        report(Finding(stylesheet.source.name, 0, "note", "xslt", message))
    if is_large and is_file:
        outcome = (
            "browsers will be slow to show it; give -o a folder to have it split"
            if is_stream
            else f"{path} has the contents, and the pages are in {folder}; keep the two together"
        )
        message = f"{len(catalogue.records):,} entries are too many for one page, so {outcome}"
        report(Finding(opened.source.name, 0, "note", "large", message))
