import json

import pytest

from mofdem.base.errors import EntryError
from mofdem.compounds.predictor import Candidate
from mofdem.compounds.ranking import answers
from mofdem.formats.dela import LemmaLine

PHRASES = "beli medved\nzelena krombačica\nizvoz, uvoz, 2002\nanaliza informacija\ncrni zorgon"


def ranked(forms_by_score, **options):
    def forms_of(entry):
        if not entry.class_name:
            raise EntryError("no-forms", "none")
        return [(form, "") for form in entry.class_name]

    found = answers(
        [Candidate(score, ()) for score in forms_by_score],
        lambda candidate: LemmaLine((), forms_by_score[candidate.score], "N", ()),
        forms_of,
        **options,
    )
    return [(answer.entry.class_name, round(answer.confidence, 2)) for answer in found]


def test_candidates_with_the_same_forms_pool_their_scores():
    scores = {7: "", 4: "ab", 3: "cd", 2: "dc", 1: "e"}
    assert ranked(scores, top=5) == [("cd", 0.5), ("ab", 0.4), ("e", 0.1)]
    assert ranked(scores, top=1, weigh=False)[0][0] == "cd"


def test_the_quick_way_finds_the_same_best(serbian, examples):
    quick, weighed = (list(serbian.file(examples / "fraze.txt", weigh=weigh)) for weigh in (False, True))
    assert [line.candidates[0].delac for line in quick] == [line.candidates[0].delac for line in weighed]


def test_review_takes_the_doubtful_phrases_and_can_be_fed_back(cli, tmp_path):
    records = map(json.loads, cli("inflect", "-", "--to", "json", stdin=PHRASES).lines)
    confidence = {r["phrase"]: r["candidates"][0]["confidence"] for r in records if r["candidates"]}
    threshold = (min(confidence.values()) + max(confidence.values())) / 2
    doubtful = [phrase for phrase, value in confidence.items() if value < threshold]
    review = tmp_path / "review.dic"
    done = cli("inflect", "-", "--review", review, "--threshold", threshold, stdin=PHRASES)
    text = review.read_text(encoding="utf-8")
    assert doubtful and all(f": {phrase}\n" in text and phrase not in done.out for phrase in doubtful)
    assert "/ line 3: izvoz, uvoz, 2002 (unsolved)" in text and "/rank 2" in text
    assert done.err.endswith(f"; {len(doubtful) + 1} to review in {review}\n")
    back = cli("inflect", review)
    assert back.code == 0
    assert sorted(done.lines + back.lines) == sorted(cli("inflect", "-", stdin=PHRASES).lines)


@pytest.mark.parametrize(
    "options",
    [["--threshold", "0.5"], ["--review", "-"], ["--review", "x", "-o", "x"], ["--review", "in.txt"]],
)
def test_a_wrong_call_with_review(cli, write, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    assert cli("inflect", write("in.txt", PHRASES), *options).code == 2
