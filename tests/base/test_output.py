import gzip

import pytest

from mofdem.base.errors import MofdemError
from mofdem.base.output import atomic_write


def test_a_failure_leaves_the_old_file_and_nothing_else(write, tmp_path):
    path = write("out.txt", "old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as out:
        out.write(b"half")
        raise KeyboardInterrupt
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_permissions_and_links_survive(write, tmp_path):
    path = write("out.txt", "old")
    path.chmod(0o600)
    (link := tmp_path / "link").symlink_to(path)
    with atomic_write(link) as out:
        out.write(b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o600, True)


def test_a_gz_name_is_packed(tmp_path):
    with atomic_write(tmp_path / "out.gz") as out:
        out.write(b"text")
    assert gzip.decompress((tmp_path / "out.gz").read_bytes()) == b"text"


def test_a_missing_folder_is_named(tmp_path):
    with (
        pytest.raises(MofdemError, match=r"cannot write .*nowhere"),
        atomic_write(tmp_path / "nowhere" / "x"),
    ):
        pass
