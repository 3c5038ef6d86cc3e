"""Running an XSLT stylesheet that can read its own folder, and reach nothing else."""

import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from lxml import etree

from mofdem.base.errors import InputError
from mofdem.base.findings import Finding, Report, discard
from mofdem.base.source import Source, StrPath
from mofdem.base.xml import Document, Element, local_name, safe_parser
from mofdem.dictionary import model
from mofdem.dictionary.html.names import STYLESHEET

OURS = "mofdem:dictionary.xsl"

_ACCESS = etree.XSLTAccessControl(
    read_file=True, write_file=False, create_dir=False, read_network=False, write_network=False
)
_RULE = "a stylesheet can read files in its own folder, and can neither write files nor reach the network"
# libxslt's lines that give the place of an error, or only say what follows from it.
_NO_CAUSE = re.compile(r"(compilation|runtime) error|unknown error|no result for|Templates:|Variables:|#\d")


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
    """Raises `InputError` with the place of a fault. What `xsl:message` says goes to `report`, once."""

    def __init__(self, path: StrPath = STYLESHEET, report: Report = discard) -> None:
        source = Source(path)
        self._files, self._report, self._said = _Files(source), report, set[str]()
        self.name, url, parser = source.name, source.path.resolve().as_uri(), safe_parser()
        parser.resolvers.add(self._files)
        root = etree.fromstring(self._files.read(url, source), parser, base_url=url)
        try:
            self._transform = etree.XSLT(root, access_control=_ACCESS)
        except (etree.XSLTParseError, InputError) as error:
            raise self._blamed(error, getattr(error, "error_log", ())) from None

    def page(self, root: Element, **parameters: str) -> bytes:
        """The result, written as `xsl:output` asks."""
        return bytes(self.apply(root, **parameters))

    def apply(self, root: Element, **parameters: str) -> etree._XSLTResultTree:
        if not self._files.names_namespace:
            # It can only mean the model's elements by their bare names.
            root = _without_namespace(root)
        try:
            quoted: dict[str, Any] = {name: etree.XSLT.strparam(text) for name, text in parameters.items()}
            result = self._transform(root, **quoted)
        except (etree.XSLTApplyError, InputError) as error:
            raise self._blamed(error, self._transform.error_log) from None
        for said in self._transform.error_log:
            if said.message not in self._said:
                self._said.add(said.message)
                self._report(Finding(self.name, 0, "note", "xslt", said.message))
        return result

    def _blamed(self, error: Exception, log: Any) -> InputError:
        if self._files.failure:
            return self._files.failure
        entries = list(log)
        place = next((entry for entry in entries if entry.line > 0), None)
        later = entries[entries.index(place) :] if place else entries[-1:]
        causes = (" ".join(entry.message.split()) for entry in later if not _NO_CAUSE.match(entry.message))
        cause = next(causes, str(error))
        if re.search("(read|write|creation) for .* refused", cause):
            cause = f"{cause}; {_RULE}"
        file, line = (self._files.name(place.filename), place.line) if place else (self.name, 0)
        return InputError(file, line, "xslt", cause)


def _without_namespace(root: Element) -> Element:
    plain = etree.fromstring(etree.tostring(root), safe_parser())
    for element in list(plain.iter(model.tag("*"))):
        element.tag = local_name(element.tag)
    etree.cleanup_namespaces(plain)
    return plain
