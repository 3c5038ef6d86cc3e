from contextlib import closing

from hypothesis import given
from hypothesis import strategies as st

from mofdem.formats.seen import Seen


@given(st.lists(st.text("aAč01", max_size=2)))
def test_repeats_are_told_in_memory_and_beyond(texts):
    with closing(Seen(in_memory=2)) as seen:
        assert list(filter(seen.is_new, texts)) == list(dict.fromkeys(texts))
