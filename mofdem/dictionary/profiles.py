"""Validating the runs of one dictionary against the published model or the extended profile."""

from collections.abc import Callable
from functools import cached_property

from lxml import etree

from mofdem.base.schema import Schema
from mofdem.base.xml import Element, Fault, Fragment
from mofdem.dictionary import model
from mofdem.dictionary.reader import refuse_newer_annotations

_VERSION = f"{{{model.ANNOTATIONS}}}version"
_OPT_IN = f'xmlns:a="{model.ANNOTATIONS}" a:version="{model.ANNOTATIONS_VERSION}"'
_ANNOTATED = etree.XPath("(/*[@xml:lang] | //a:* | //*[@a:*])[1]", namespaces={"a": model.ANNOTATIONS})


class Profile:
    """The schema that a dictionary asks for with `a:version`, or the published one if `strict`."""

    def __init__(self, strict: bool) -> None:
        self._strict = strict
        self._is_extended = False
        self._quick_verdict: Callable[[Element], bool] | None = None

    def accepts(self, run: Fragment) -> bool:
        """Whether `run` is known to be valid. Any thread may ask; the first run must go to `errors`."""
        return self._quick_verdict is not None and self._quick_verdict(run.root)

    def errors(self, run: Fragment) -> list[Fault]:
        """The errors in the next run."""
        if self._quick_verdict is None:
            if not self._strict:
                refuse_newer_annotations(run)
                self._is_extended = _VERSION in run.root.attrib
            self._quick_verdict = (self._extended if self._is_extended else self._published).quick_verdict()
        if self._is_extended:
            return self._extended.faults(run)
        if self._strict:
            return self._published.faults(run)
        faults = self._published.faults(run)
        if not faults or not (annotated := _ANNOTATED(run.root)):
            return faults
        # Forgetting to opt in is one mistake, however many annotations there are.
        self._is_extended = True
        message = f"annotations and xml:lang need the extended profile; add {_OPT_IN} to the root"
        return [Fault(annotated[0], run.line(annotated[0]), "profile", message), *self._extended.faults(run)]

    @cached_property
    def _published(self) -> Schema:
        return Schema(model.PUBLISHED_XSD)

    @cached_property
    def _extended(self) -> Schema:
        return Schema(model.EXTENDED_XSD)
