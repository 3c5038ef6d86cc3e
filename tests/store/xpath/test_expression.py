import pytest
from lxml import etree

from mofdem import MofdemError
from mofdem.base import limits
from mofdem.store.xpath.analysis import is_positional
from mofdem.store.xpath.expression import Expression
from mofdem.store.xpath.names import Names


def refusal(text, version=None):
    with pytest.raises(MofdemError) as caught:
        list(Expression(text, {"word": "casa"}, version).evaluate(Names(etree.XML("<a><b>x</b></a>"))))
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    ["div div div", "* * *", "and[or or and]", "1div 2", "text/text()", "'(: matches(' ", "a:*/@b:c", "- -1"],
)
def test_valid_xpath_1_stays_xpath_1(text):
    assert Expression(text, {}).version == "1.0"


@pytest.mark.parametrize(
    "text",
    [
        *("//none[matches(., 'a')]", "false() and round(1, 2)", "1e3", "'it''s'", "1 (: a (: b :) :)"),
        *("//*:a", "//Q{u}a", "a/(b | c)", "a/string()", "count('a')", "fn:true()", "'a'[1]", "+1", ".[a]"),
    ],
)
def test_anything_newer_is_told_without_evaluating_it(text):
    assert Expression(text, {}).version == "3.1"
    assert "XPath 1.0" in refusal(text, "1.0")


def test_a_forced_version_refuses_later_syntax():
    assert Expression("'a' || 'b'", {}, "3").version == "3.0"
    assert "^" in refusal("'a' || 'b'", "2.0")
    assert "choose from 1.0, 2.0" in refusal("1", "4.0")


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("//b[.='x'¦", "expected ] to close the [ at column 4"),
        ("count(//b¦]", "expected ) to close"),
        ("//b¦)", "closes nothing"),
        ("//b[.=¦'x]", "no closing '"),
        ("//b[.=¦‘x’]", "not a quotation mark"),
        ("1 ¦(: x", "no closing :)"),
        ("//b/¦", "unexpected end"),
        ("//b[. =¦= 'x']", "unexpected '='"),
        ("for $x in //b\n¦retrun $x", "retrun"),
        ("¦cuont(//b)", "did you mean count?"),
        ("//none[¦lowercase(.)]", "did you mean lower-case?"),
        ("¦chlid::b", "did you mean child?"),
        ("//none[. = ¦$wrod]", "did you mean $word?"),
        ("for $x in //none return ¦$y", "--var y=VALUE"),
        ("//none[¦z:b]", "declares no prefix z"),
        ("//none[¦z:b eq 'x']", "declares no prefix z"),
        ("//b[xs:¦integer(.)]", "could not convert 'x'"),
    ],
)
def test_a_fault_is_shown_with_a_caret(marked, message):
    first, _, caret = refusal(marked.replace("¦", "")).splitlines()
    assert message in first
    assert caret == " " * (2 + marked.index("¦")) + "^"


def test_the_caret_stays_under_its_character_in_a_long_expression():
    _, shown, caret = refusal(f"{'b/' * 200}%{'/b' * 200}").splitlines()
    assert len(shown) < 120
    assert shown[caret.index("^")] == "%"


@pytest.mark.parametrize(
    "call",
    [
        *("doc('{}')", "fn:doc-available('{}')", "unparsed-text('{}')", "'{}' => json-doc()"),
        *("unparsed-text-lines#1('{}')", "collection (: c :) ('{}')", "environment-variable('PATH')"),
        "Q{{http://www.w3.org/2005/xpath-functions}}unparsed-text('{}')",
        "parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM \"{}\">]><a>&e;</a>')",
    ],
)
def test_functions_that_read_outside_the_sources_are_refused(call, write):
    assert "is refused" in refusal(call.format(write("other.xml", "<a/>").as_uri()))


def test_refused_functions_cannot_be_looked_up_but_their_names_serve_for_elements():
    names = Names(etree.XML("<collection><doc/></collection>"))
    lookups = "('abs', 'unparsed-text') ! count(function-lookup(xs:QName('fn:' || .), 1))"
    text = f"{lookups}, count(collection/doc)"
    assert [item.value for item in Expression(text, {}).evaluate(names)] == ["1", "0", "1"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(" * 5000 + "1" + ")" * 5000, "nest more than"),
        (" " * limits.XPATH_LENGTH + "1", "longer than"),
        ("+".join(["1"] * 9000), "simplify"),
        ("+".join(["1e0"] * 3000), "simplify"),
        ("let $f := function($f) { $f($f) } return $f($f)", "simplify"),
        (" ", "empty"),
        ("'\udcf1'", "not UTF-8"),
    ],
    ids=range(7),
)
def test_excess_is_refused(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "self::node()[" * limits.XPATH_DEPTH + "a" + "]" * limits.XPATH_DEPTH + "/a",
        "a[" + "translate(" * (limits.XPATH_DEPTH - 1) + "b" + ", 'x', 'y')" * (limits.XPATH_DEPTH - 1) + "]",
        "a[" + " or ".join(f"b = '{number}'" for number in range(1000)) + "]",
    ],
    ids=range(3),
)
def test_what_is_within_the_limits_runs(text):
    items = Expression(text, {}).evaluate(Names(etree.XML("<a><b>999</b></a>")))
    assert [item.kind for item in items] == ["element"]


def test_uses_tells_names_from_keywords_types_keys_and_bound_variables():
    text = (
        "for $x in div[@and or attribute::or] return "
        "function($y as xs:string) { map { 'Word': mod }?key, $x, $y, $word instance of xs:string }"
    )
    found = Expression(text, {"word": ""}).uses
    assert [token.text for token in found.elements] == ["div", "mod"]
    assert [token.text for token in found.attributes] == ["and", "or"]
    assert [token.text for token in found.variables] == ["$word"]


@pytest.mark.parametrize(
    ("predicate", "positional"),
    [
        ("1", True),
        ("count(a)", True),
        ("$n", True),
        ("id(last())/a", True),
        ("a[1]", False),
        ("a = 1", False),
    ],
)
def test_is_positional(predicate, positional):
    assert is_positional(Expression(predicate, {"n": 1}).parts[0].tree) is positional
