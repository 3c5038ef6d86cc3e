"""Each format, saved in the ways that people do, through every command that reads it."""

import re
import shutil
import unicodedata

import pytest

from tests.robustness.samples import EXAMPLES, PHRASE, SAMPLES, arguments, contents
from tests.robustness.ways import EDITS, ENCODINGS, declaring, saved

UNTIDY = ("no-break spaces", "invisible characters", "decomposed", "trailing spaces", "blank lines")
# The quickest command that shows the content meets each way alone, and the others meet them all at once.
ALONE = [(way,) for way in (*EDITS, *ENCODINGS)]
AT_ONCE = ("quoted cells", "empty columns", "empty rows", *UNTIDY, "single quotes", "CRLF", "UTF-16")
# These keep the user's own text, or tell about it.
VERBATIM = re.compile(r"query|load|annotate|convert FILE --to (mofdem|html)")


@pytest.fixture
def run(cli, tmp_path, small_pack):
    """The exit code, the results and the files of a command, and apart from those its messages."""

    def run(sample, command, data, *flags):
        shutil.rmtree(tmp_path)
        (out := tmp_path / "out").mkdir(parents=True)
        if sample.name.startswith("Inflection"):
            shutil.copytree(EXAMPLES / "unitex/Inflection", tmp_path / "Inflection")
        (file := tmp_path / sample.name).write_bytes(data)
        done = cli(*arguments(command, file, out / "made", small_pack), *flags, stdin=PHRASE)
        files = contents(out)
        if command.startswith("load") and not done.code:
            # A store keeps the bytes that it was given, so it is judged by its answers.
            files = {
                "answer": cli(
                    *arguments(sample.commands[0], out / "made", out / "again", small_pack)
                ).out.encode()
            }
        results = [done.out.encode(), *(data or b"" for data in files.values() if "--store" not in command)]
        is_verbatim = sample.is_xml and VERBATIM.match(command)
        seen = [_as_read(result) if is_verbatim else result for result in results]
        # Blank lines move the others.
        return (
            done.code,
            list(files),
            re.sub(rb"(:|line )\d+\b", b"", seen[0]),
            seen[1:],
        ), done.out + done.err

    return run


def _as_read(data):
    text = data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig", "replace")
    text = re.sub(r"<\?xml.*?>|[\s\xad\u200b]", "", text).replace("'", '"')
    return unicodedata.normalize("NFC", text).encode()


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_way_of_saving(run, kind):
    sample = SAMPLES[kind]
    clean, messages = run(sample, sample.commands[0], sample.text.encode())
    assert clean[0] == 0 and any(word in clean[2].decode() for word in sample.words), messages
    for ways in ALONE:
        if (data := saved(sample, *ways)) != sample.text.encode():
            result, messages = run(sample, sample.commands[0], data)
            if cause := _cause(kind, ways):
                assert result[0] and cause in messages, ways
            else:
                assert result == clean, (ways, messages)


def _cause(kind, ways):
    """What the message must name, where the format forbids a way of saving."""
    if "Ctrl-Z" in ways and SAMPLES[kind].is_xml:
        return "U+001A"
    return "<U+00AD>" if kind == "morphemes" and "invisible characters" in ways else None


@pytest.mark.parametrize(
    ("kind", "command"), [(kind, command) for kind in SAMPLES for command in SAMPLES[kind].commands[1:]]
)
def test_each_command(run, kind, command):
    sample = SAMPLES[kind]
    clean, messages = run(sample, command, sample.text.encode())
    assert clean[0] == 0, messages
    ways = [way for way in AT_ONCE if not _cause(kind, [way])]
    result, messages = run(sample, command, saved(sample, *ways))
    assert result == clean, messages


@pytest.mark.parametrize("kind", SAMPLES)
def test_a_legacy_code_page(run, kind):
    sample = SAMPLES[kind]
    command, data = sample.commands[0], declaring(sample.text, sample.code_page).encode(sample.code_page)
    clean, _ = run(sample, command, sample.text.encode())
    result, messages = run(sample, command, data)
    if result != clean:
        assert result[0] and "encoding" in messages and sample.code_page not in data.decode("latin-1")
        assert run(sample, command, data, "--encoding", sample.code_page)[0] == clean


@pytest.mark.parametrize("kind", SAMPLES)
def test_the_encoding_of_another_file_does_not_garble_utf8(run, kind):
    sample = SAMPLES[kind]
    call = (sample, sample.commands[0], sample.text.encode())
    assert run(*call, "--encoding", "cp852")[0] == run(*call)[0]


@pytest.mark.parametrize("command", ["inflect", "validate", "stats"])
def test_a_spreadsheet_is_no_text_whatever_encoding_is_named(cli, write, command):
    done = cli(
        command, write("list.xlsx", b"PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0\xb5U0#"), "--encoding", "cp1250"
    )
    assert done.code and not done.out.count("\n") > 1 and "not a" in done.out + done.err
