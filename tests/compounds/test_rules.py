import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mofdem
from mofdem.compounds.matcher import Matcher
from mofdem.compounds.rules import Rule, RulePart, RuleType, WordTest
from mofdem.morphology.reading import Reading
from mofdem.morphology.tagset import Tagset
from mofdem.morphology.word_class import WordClass

NOUN_GENITIVE = """<Rule ID="{id}" CFLX="{cflx}" Status="{status}">
  <RuleType ID="1">
    <WordRT ID="1" POS="N" Flex="true"/>
    <WordRT ID="2" POS="*" Flex="false" Condition="GramCats,2"/>
  </RuleType>
  <RulePart ID="1" Frequency="{frequency}"><WordRP ID="1" GramCats="v1sm"/></RulePart>
</Rule>"""


def rule(id=1, cflx="NC_N2X", status="true", frequency=1):
    return NOUN_GENITIVE.format(id=id, cflx=cflx, status=status, frequency=frequency)


def test_rule_43_loads_as_it_is(examples):
    inflector = mofdem.Inflector(rules=examples / "rule-43.xml")
    for phrase in ["princ na belom konju", "tehnolog održavanja poljoprivredne mehanizacije"]:
        (best,) = inflector.phrase(phrase)
        assert (best.class_name, best.rule) == ("NC_N6X", "43")
    for phrase in ["princ sa beloj kući", "beli medved"]:
        with pytest.raises(mofdem.MofdemError):
            inflector.phrase(phrase)


def test_order_ranks_before_frequency_and_status_switches_off(write):
    rules = rule(1, "NC_NnX", status="false") + rule(2, "NC_N2X2", frequency=0) + rule(3, frequency=900)
    inflector = mofdem.Inflector(rules=write("rules.xml", f"<Rules>{rules}</Rules>"))
    assert [found.rule for found in inflector.phrase("profesor geografije", top=9)] == ["2", "3"]


def test_frequency_ranks_the_parts_of_a_rule(write):
    parts = '<RulePart ID="2" Frequency="{}"><WordRP ID="1" GramCats="mp2v"/></RulePart></Rule>'
    for frequency, code in [(0, "ms2v"), (50, "mp2v")]:
        text = rule(frequency=5).replace("v1sm", "ms2v").replace("</Rule>", parts.format(frequency))
        (best,) = mofdem.Inflector(rules=write("rules.xml", text)).phrase("profesora geografije")
        assert code in best.delac


@pytest.mark.parametrize(
    ("old", "new", "line", "expected"),
    [
        ("NC_N2X", "NC_N2Y", 1, "error unknown-class: there is no compound class NC_N2Y; did you mean"),
        ('<WordRP ID="1"', '<WordRP ID="3"', 6, "error bad-position: there is no word 3"),
        ('<WordRT ID="2"', '<WordRT ID="4"', 4, "error bad-position"),
        ("GramCats,2", "PrepAgr,5", 4, "error bad-position"),
        ("GramCats,2", "Gram,2", 4, "error bad-condition"),
        ("v1sm", "ms9v", 6, "error unknown-code"),
        ("v1sm", "mf", 6, "two values of Gen"),
        ('POS="N"', 'POS="N" Features="Gne=$g"', 3, "error unknown-category"),
        ('POS="N"', 'POS="NOUN"', 3, "warning dead-rule"),
        ("NC_N2X", "NC_N4X", 2, "warning dead-rule"),
        ('Flex="true"', 'Flex="yes"', 3, "error"),
        ("<Rule ", '<Rule version="2" ', 1, "error newer-version"),
    ],
)
def test_validate_finds_what_makes_no_sense(cli, write, old, new, line, expected):
    (finding,) = cli("validate", write("rules.xml", rule().replace(old, new))).lines
    assert f"rules.xml:{line}: " in finding
    assert expected in finding


def test_faulty_rules_stop_inflect_with_all_their_errors(cli, write):
    rules = write("rules.xml", f"<Rules>{rule(1, 'NC_A')}{rule(2, 'NC_B')}</Rules>")
    done = cli("inflect", "-", "--rules", rules, stdin="beli medved")
    assert (done.code, done.out, done.err.count("unknown-class")) == (2, "", 2)


TAGSET = Tagset({"Gen": "mfx", "Case": "123"}, {"x": "mf"})
codes = st.lists(st.sampled_from([g + c for g in "mfx" for c in "123"]), min_size=1, max_size=3, unique=True)
features = st.sampled_from(["", "Gen=$g", "Case=$c", "Gen=$g;Case=$c", "Case=1|2", "Gen=$h;Case=3"])
partial_codes = st.dictionaries(st.integers(0, 2), st.sampled_from(["m", "f", "1", "m2"]))


@given(st.lists(st.tuples(codes, features), min_size=3, max_size=3), st.lists(partial_codes, min_size=1))
def test_the_matcher_agrees_with_trying_every_combination(words, parts):
    tests = tuple(WordTest(inflects=True, equations=TAGSET.equations(text)) for _, text in words)
    rule = Rule("1", (RuleType("1", tests),), tuple(RulePart("1", 1, part, ()) for part in parts))
    noun = WordClass("N", "N", ())
    readings = [[Reading("w", noun, (), (code,), 1, "pack") for code in found] for found, _ in words]

    def fits(chosen):
        letters = [set(TAGSET.expanded(code)) for code in chosen]
        values = {}
        for test, have in zip(tests, letters, strict=True):
            for category, variable, allowed, _ in test.equations:
                name = variable or object()
                values[name] = values.get(name, set(allowed or TAGSET.categories[category])) & have
        return all(values.values()) and any(all(set(part[i]) <= letters[i] for i in part) for part in parts)

    matches = Matcher(rule, rule.types[0], TAGSET, {}).matches(readings, [{} for _ in readings])
    expected = set(filter(fits, itertools.product(*(found for found, _ in words))))
    assert {tuple(code for _, code in choices) for choices, _, _ in matches} == expected
