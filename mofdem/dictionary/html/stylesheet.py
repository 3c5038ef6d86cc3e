"""Running an XSLT stylesheet that can read its own folder, and reach nothing else."""

import os
import re
from itertools import pairwise
from pathlib import Path
from typing import Any, cast
from urllib.parse import unquote, urlsplit

from lxml import etree

from mofdem.base.errors import InputError
from mofdem.base.source import Source
from mofdem.base.xml import Document, Element, local_name, safe_parser
from mofdem.dictionary import model
from mofdem.dictionary.html.names import STYLESHEET

OURS = "mofdem:dictionary.xsl"

_ACCESS = etree.XSLTAccessControl(
    read_file=True, write_file=False, create_dir=False, read_network=False, write_network=False
)
_RULE = "a stylesheet can read files in its own folder, and can neither write files nor reach the network"
# libxslt's lines that give the place of an error, or only say what follows from it.
_NO_CAUSE = re.compile(r"(compilation|runtime|unknown) error|no result for|XPath evaluation returned")


class _Files(etree.Resolver):
    """Every file that libxslt asks for comes through here. Raising keeps it from loading one itself."""

    def __init__(self, main: Source) -> None:
        super().__init__()
        self._main, self._folder = main, main.path.resolve().parent
        self._documents: dict[str, Document] = {}
        self.failure: InputError | None = None
        self.names_namespace = False

    def resolve(self, url: str | None, public_id: str | None, context: Any, /) -> Any:
        try:
            data = self.read(url or "", self._source(url or ""))
        except InputError as error:
            self.failure = self.failure or error
            raise
        return self.resolve_string(data, context, base_url=url)

    def read(self, url: str, source: Source) -> bytes:
        document = self._documents[url] = Document(source)
        # libxslt would load what a DOCTYPE names. Other files are left as they are, to keep their lines.
        has_doctype = bool(document.root.getroottree().docinfo.doctype)
        data = _without_doctype(document) if has_doctype else b"".join(document.blocks())
        self.names_namespace |= model.NAMESPACE.encode() in data
        return data

    def name(self, url: str | None) -> str:
        return self._documents[url].name if url in self._documents else self._main.name

    def _source(self, url: str) -> Source:
        from urllib.request import url2pathname  # slow to import

        if url == OURS:
            return Source(STYLESHEET)
        parts = urlsplit(url)
        if parts.scheme == "file" and not parts.netloc:
            path = Path(os.path.realpath(url2pathname(parts.path)))
            if path.is_relative_to(self._folder):
                if not path.is_file():
                    raise self._refusal(url, "there is no such file")
                beside = self._main.path.parent / path.relative_to(self._folder)
                return Source(path if self._main.path.is_symlink() else beside)
        raise self._refusal(url, _RULE)

    def _refusal(self, url: str, cause: str) -> InputError:
        """Blames the first element that names the file, since libxslt does not say which one asked."""
        last = unquote(url).rpartition("/")[2]
        places = (
            (document.name, document.line(element))
            for document in reversed(self._documents.values())
            for element in document.root.iter(etree.Element)
            if any(last in unquote(value) for value in element.values())
        )
        file, line = next(places, (self._main.name, 0))
        return InputError(file, line, "xslt", f"cannot read {unquote(url)}: {cause}")


def _without_doctype(document: Document) -> bytes:
    return b"\n" * (document.line(document.root) - 1) + etree.tostring(document.root, encoding="utf-8")


class Stylesheet:
    """Ours, or the user's `source`, for one thread. Raises `InputError` with the place of a fault."""

    def __init__(self, source: Source | None = None) -> None:
        self.source = source = source or Source(STYLESHEET)
        self._files = _Files(source)
        url, parser = source.path.resolve().as_uri(), safe_parser()
        parser.resolvers.add(self._files)
        root = etree.fromstring(self._files.read(url, source), parser, base_url=url)
        try:
            self._transform = etree.XSLT(root, access_control=_ACCESS)
        except (etree.XSLTParseError, InputError) as error:
            raise self._blamed(error, getattr(error, "error_log", ())) from None
        # libxslt would pass over a misspelt instruction, or one of a later XSLT, and leave out its result.
        for place, said in pairwise(self._transform.error_log):
            if unknown := re.search(r"unknown (xsl:\S+)", said.message):
                cause = f"XSLT 1.0 has no {unknown[1]}"
                raise InputError(self._files.name(place.filename), place.line, "xslt", cause)

    @property
    def messages(self) -> list[str]:
        """What `xsl:message` said in the last run."""
        return [said.message for said in self._transform.error_log if not _NO_CAUSE.match(said.message)]

    def page(self, root: Element, **parameters: str) -> bytes:
        """The result, written as `xsl:output` asks."""
        return bytes(cast(Any, self.apply(root, **parameters)))

    def apply(self, root: Element, **parameters: str) -> etree._XSLTResultTree:
        if not self._files.names_namespace:
            # It can only mean the model's elements by their bare names.
            root = _without_namespace(root)
        try:
            quoted: dict[str, Any] = {name: etree.XSLT.strparam(text) for name, text in parameters.items()}
            return self._transform(root, **quoted)
        except (etree.XSLTApplyError, InputError) as error:
            raise self._blamed(error, self._transform.error_log) from None

    def _blamed(self, error: Exception, log: Any) -> InputError:
        if self._files.failure:
            return self._files.failure
        entries = list(log)
        place = next((entry for entry in entries if entry.line > 0), None)
        # The cause follows its place, except that XPath gives its own first. A message that stops has none.
        at = entries.index(place) if place else len(entries) - 1
        near = (*entries[at : at + 2], *entries[:at][-1:])
        causes = (" ".join(entry.message.split()) for entry in near if not _NO_CAUSE.match(entry.message))
        cause = next(causes, str(error))
        if re.search("(read|write|creation) for .* refused", cause):
            cause = f"{cause}; {_RULE}"
        file, line = (self._files.name(place.filename), place.line) if place else (self.source.name, 0)
        return InputError(file, line, "xslt", cause)


def _without_namespace(root: Element) -> Element:
    plain = etree.fromstring(etree.tostring(root), safe_parser())
    for element in list(plain.iter(model.tag("*"))):
        element.tag = local_name(element.tag)
    etree.cleanup_namespaces(plain)
    return plain
