"""The ways in which people save a file. Each changes the text, or turns it into bytes."""

import gzip
import re
import unicodedata


def _in_words(change):
    def apply(text, sample):
        for word in sample.words:
            text = text.replace(word, change(word))
        return text

    return apply


def _outside_markup(change):
    """XML has strict rules for what stands around its lines, and no columns."""
    return lambda text, sample: text if sample.is_xml else change(text)


def _columns(change):
    def apply(text, sample):
        is_table = sample.name in ("p.txt", "d.tsv", "w.tab")
        return "".join(f"{change(line)}\n" for line in text.splitlines()) if is_table else text

    return apply


def _with_markup(text, sample):
    if not text.startswith("<?xml"):
        return text
    text = text.replace("?>", '?><!DOCTYPE root [<!ENTITY nothing "">]>', 1)
    for word in sample.words:
        text = re.sub(
            rf"(>[^<>]*){word}(?=[^<>]*</)", rf"\1<![CDATA[{word[0]}]]><!-- c -->&nothing;{word[1:]}", text
        )
    return text


EDITS = {
    "no-break spaces": _in_words(lambda word: word.replace(" ", "\xa0")),
    "invisible characters": _in_words(lambda word: f"{word[:1]}\xad{word[1:]}\u200b"),
    "decomposed": lambda text, sample: unicodedata.normalize("NFD", text),
    "quoted cells": _columns(lambda line: "\t".join(f'"{cell}"' for cell in line.split("\t"))),
    "empty columns": _columns(lambda line: f"{line}\t\t"),
    "empty rows": _columns(lambda line: f"{line}\n\t\t\t"),
    "trailing spaces": lambda text, sample: text.replace("\n", "  \n"),
    "blank lines": _outside_markup(lambda text: "\n" + text.replace("\n", "\n \n")),
    "DOCTYPE, entities, comments and CDATA": _with_markup,
    "single quotes": lambda text, sample: text.replace('"', "'") if sample.is_xml else text,
    "no last line end": lambda text, sample: text.rstrip("\n"),
    "CRLF": lambda text, sample: text.replace("\n", "\r\n"),
    "CR": lambda text, sample: text.replace("\n", "\r"),
    "Ctrl-Z": lambda text, sample: text + "\x1a",
}


def declaring(text, encoding):
    return re.sub(r"\A(\s*(?:<\?xml[^>]*)?)UTF-8", rf"\g<1>{encoding}", text)


ENCODINGS = {
    "UTF-8": lambda text: text.encode(),
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: declaring(text, "UTF-16").encode("utf-16"),
    "UTF-16BE with no mark": lambda text: declaring(text, "UTF-16").encode("utf-16-be"),
    "UTF-16, falsely declared": lambda text: text.encode("utf-16"),
    "UTF-32": lambda text: declaring(text, "UTF-32").encode("utf-32"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


def saved(sample, *ways):
    text = sample.text
    for way in ways:
        if way in ENCODINGS:
            return ENCODINGS[way](text)
        text = EDITS[way](text, sample)
    return text.encode()
