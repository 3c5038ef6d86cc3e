import pytest

import mofdem
from mofdem.base.resources import PACKS

SETTINGS = """<Pack version="1" lang="xx">
  <Script name="Latn" letters="a b c"/>
  <Category name="Gen"><Value letter="m"/><Value letter="f"/></Category>
  <Category name="Nb"><Value letter="s"/><Value letter="p"/></Category>
</Pack>"""
CLASSES = """<Classes>
  <WordClass name="N1" features="m"><Form codes="s"/><Form codes="p" add="s"/></WordClass>
  <WordClass name="N2" extends="N1" features="f"><Form codes="p" edit="Lae"/></WordClass>
  <WordClass name="A1"><Form codes="ms"/><Form codes="mp" add="s"/><Form codes="fs" add="e"/></WordClass>
  <CompoundClass name="NC_AN">
    <Path output="Nb=$n;Gen=$g">
      <Inflect token="1" features="Nb=$n;Gen=$g"/><Inflect token="2" features="Nb=$n;Gen==$g"/>
    </Path>
  </CompoundClass>
  <CompoundClass name="NC_NofN">
    <Path output="Nb=$n"><Copy token="1" to="2"/><Inflect token="3" features="Nb=$n"/></Path>
    <Path output="Nb=$n"><Inflect token="3" features="Nb=$n"/><Insert text=" of "/><Copy token="1"/></Path>
  </CompoundClass>
  <CompoundClass name="NC_same"><Path output="Gen=m;Nb=$n"><Copy token="1" to="-1"/></Path></CompoundClass>
</Classes>"""


@pytest.fixture
def pack(write):
    write("xx/classes.xml", CLASSES)
    return write("xx/pack.xml", SETTINGS).parent


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("alga,N2", "alga:fs algae:fp"),
        ("bon(bon.A1:ms)homme(homme.N1:sm),NC_AN", "bonhomme:sm bonshommes:pm"),
        ("bone(bon.A1:fs)alga(alga.N2:fs),NC_AN", "bonealga:sf"),
        ("birth date(date.N1:ms),NC_NofN", "birth_date:s date_of_birth:s birth_dates:p dates_of_birth:p"),
        ("a-b c,NC_same", "a-b_c:ms a-b_c:mp"),
    ],
)
def test_the_generator(pack, line, expected):
    forms = mofdem.Inflector(pack).entry(line).forms
    assert " ".join(f"{form.replace(' ', '_')}:{code}" for form, code in forms) == expected


@pytest.mark.parametrize(
    "folder", sorted(path for path in PACKS.iterdir() if path.is_dir()), ids=lambda p: p.name
)
def test_the_built_in_packs_are_valid(cli, folder):
    assert cli("validate", folder, *folder.glob("rules.xml"))[:2] == (0, "")


@pytest.mark.parametrize(
    ("old", "new", "line", "code"),
    [
        ('extends="N1"', 'extends="N7"', 3, "unknown-class"),
        ('extends="N1"', 'extends="N2"', 3, "circular-class"),
        ('name="A1"', 'name="N1"', 4, "duplicate-name"),
        ('codes="p" add', 'codes="z" add', 2, "unknown-code"),
        ('codes="p" add', 'codes="p" change="soft" add', 2, "unknown-name"),
        ('edit="Lae"', 'edit="&lt;ae"', 3, "bad-edit"),
        ('name="NC_AN"', 'name="NC_AN" tokens="3"', 5, "bad-position"),
        ("Nb=$n;Gen==$g", "Nb=q", 6, "unknown-code"),
    ],
)
def test_faults_in_classes(pack, write, old, new, line, code):
    write("xx/classes.xml", CLASSES.replace(old, new))
    assert [(finding.line, finding.code) for finding in mofdem.validate(pack)] == [(line, code)]


def test_a_newer_pack_is_refused(pack, write):
    write("xx/pack.xml", SETTINGS.replace('version="1"', 'version="2" novel="x"'))
    with pytest.raises(mofdem.MofdemError, match=r"format version 2.*upgrade"):
        mofdem.Inflector(pack)


def test_a_pack_reads_nothing_outside_its_folder(pack, write):
    (pack / "words.xml").symlink_to(write("elsewhere.xml", "<Words/>"))
    with pytest.raises(mofdem.MofdemError, match="outside the pack"):
        mofdem.Inflector(pack)
