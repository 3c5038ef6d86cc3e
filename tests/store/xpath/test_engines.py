"""Random expressions on random documents, against lxml on the same document without namespaces."""

import random

import pytest
from lxml import etree

from mofdem.base.xml import text_of
from mofdem.store.xpath.expression import Expression
from mofdem.store.xpath.names import Names
from mofdem.store.xpath.parser import AXES

# Names that are also operators, node tests, axes, functions or keywords of a later version.
NAMES = ("Entry", "div", "and", "or", "mod", "text", "node", "child", "count", "if", "for", "reč")
TEXTS = ("casa", "div", "Entry/and", "1", "2", " ")
DRESSES = {
    "none": ("", ""),
    "default": ("", ' xmlns="urn:d"'),
    "prefixed": ("d:", ' xmlns:d="urn:d"'),
}


@pytest.fixture(autouse=True, params=["lowered", "elementpath alone"])
def engine(request, monkeypatch):
    if request.param != "lowered":
        monkeypatch.setattr("mofdem.store.xpath.expression.split", lambda *_: None)


def content(rng, depth):
    """Markup with {p} where a prefix may go."""
    parts = []
    for _ in range(rng.randint(2, 4) if depth else 0):
        name = rng.choice(NAMES[: rng.choice((3, len(NAMES)))])
        attributes = "".join(f' {key}="{rng.choice("12")}"' for key in ("n", "div") if rng.random() < 0.4)
        element = f"<{{p}}{name}{attributes}>{content(rng, depth - 1)}</{{p}}{name}>"
        parts.append(rng.choice([element, element, element, "<!--c-->", "<?pi x?>"]))
        parts.append(rng.choice(["", *TEXTS]))
    return rng.choice(["", *TEXTS]) + "".join(parts)


def step(rng, depth):
    name = rng.choice([*NAMES[:3], rng.choice(NAMES), "*", "*", "node()", "text()", "comment()"])
    axis = rng.choice([axis for axis in AXES if axis not in ("attribute", "namespace")])
    # libxml2 does not let the content of an element follow its attributes; "self::*" keeps clear of that.
    written = f"self::*/{axis}::{name}" if axis == "following" else f"{axis}::{name}"
    chosen = rng.choice([name, name, name, name, written, written, "@n", "@div", "@*", ".", ".."])
    while depth and chosen[0] != "." and rng.random() < 0.3:
        chosen += f"[{predicate(rng, depth - 1)}]"
    return chosen


def path(rng, depth, starts=("", "", "", ".//", "/", "//")):
    steps = [step(rng, depth) for _ in range(rng.randint(1, 3))]
    return rng.choice(starts) + steps[0] + "".join(rng.choice(["/", "/", "//"]) + s for s in steps[1:])


def predicate(rng, depth):
    one, two = path(rng, depth), path(rng, depth)
    return rng.choice(
        [
            *("1", "2", "last()", "position() mod 2 = 0", "not(position() = 1)", "-position() < -1"),
            *(one, f"not({one})", f"{one} and {two}", f"{one} or {two}", f"count({one})"),
            *(f"count({one}) * 2 div 1 > 2", f"contains(., '{rng.choice(TEXTS)}')"),
            f"self::* = '{rng.choice(TEXTS)}'",
        ]
    )


def expression(rng):
    one, two = (path(rng, 2, ("", "/", "//", "//", "//", "*/")) for _ in range(2))
    return rng.choice(
        [
            *(one, one, one, f"count({one})", f"boolean({one})", f"({one})/{step(rng, 1)}"),
            *(f"count({one} | {two})", f"string(({one})[1])", f"local-name(({one})[last()])"),
        ]
    )


def reference(text, root):
    """lxml evaluates a predicate of the document node with that node as the context, unlike `xpath`."""
    caught = []
    functions = {(None, "catch"): lambda context, value: caught.append(value)}
    root.xpath(f"/self::node()[catch({text})]", extensions=functions)
    if isinstance(caught[0], list):
        return [
            node
            if isinstance(node, str)
            else (node.xpath("string()") if isinstance(node.tag, str) else node.text)
            for node in caught[0]
        ]
    return [str(caught[0]).lower().removesuffix(".0") if isinstance(caught[0], float | bool) else caught[0]]


def answer(text, root, version):
    items = Expression(text, {}, version).evaluate(Names(root))
    # The reference cannot return the document node; counts and the test below cover it.
    values = [item.value for item in items if item.kind != "document"]
    return [value if isinstance(value, str) else text_of(value) for value in values]


def dressed(markup, dress):
    prefix, declaration = DRESSES[dress]
    return etree.fromstring(f"<!--a--><{prefix}Entry{declaration}>{markup.format(p=prefix)}</{prefix}Entry>")


@pytest.mark.parametrize("version", ["1.0", "2.0", "3.1"])
@pytest.mark.parametrize("dress", DRESSES)
def test_answers_equal_those_of_the_document_without_namespaces(dress, version):
    rng = random.Random(f"{dress} {version}")
    telling = 0
    for _ in range(20):
        markup = content(rng, 3)
        plain = dressed(markup, "none")
        for text in [expression(rng) for _ in range(15)]:
            expected = reference(text, plain)
            assert answer(text, dressed(markup, dress), version) == expected, f"{text} on {markup}"
            telling += expected not in ([], [""], ["0"], ["false"])
    assert telling > 60


def test_a_printed_tree_parses_to_an_equal_tree():
    rng = random.Random(0)
    for text in [expression(rng) for _ in range(500)] + ["(/) * -(1 - (2 - 3)) div --4", "(a | b)[1]//c"]:
        tree = Expression(text, {}, "1.0").parts[0].tree
        assert Expression(str(tree), {}, "1.0").parts[0].tree == tree


@pytest.mark.parametrize("version", ["1.0", "2.0", "3.1"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("string(/)", ["xyBIJzend"]),
        ("string()", ["xyBIJzend"]),
        ("//T = 'xyBIJz'", ["true"]),
        ("name()", [""]),
        ("name(*)", ["D"]),
        ("count(..)", ["0"]),
        ("position() + last()", ["2"]),
        ("count(//@*/@*)", ["0"]),
        ("count(//@n/self::node())", ["1"]),
        ("count(//@n/self::n)", ["0"]),
        ("count(//@n/preceding-sibling::node())", ["0"]),
        ("count(//@n/preceding::node())", ["1"]),
        ("count(//i/text()/following::node())", ["5"]),
        ("/D/T/descendant-or-self::*/text()", ["x", "y", "B", "I", "J", "z"]),
        ("//i | //T/text()", ["x", "y", "I", "z"]),
        ("//*[lang('es')][1]/@n", ["1"]),
    ],
)
def test_corners_where_an_engine_departs_from_the_standard(text, expected, version):
    markup = '<!--a--><D xml:lang="es"><T n="1">x<!--k-->y<b>B<i>I</i>J</b>z</T><E>end</E></D><?pi z?>'
    assert answer(text, etree.fromstring(markup), version) == expected
