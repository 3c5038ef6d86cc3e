import sys

import pytest

import mofdem

# These need the caps and the locales of POSIX, and /dev/full.
if sys.platform != "linux":
    collect_ignore = ["test_limits.py", "test_faults.py", "test_locales.py", "test_growth.py"]


@pytest.fixture(scope="session")
def small_pack(tmp_path_factory, examples):
    """It loads much faster than a built-in pack. Its name is the language of the sample wordnets."""
    folder = tmp_path_factory.mktemp("packs") / "sr"
    mofdem.learn(folder, words=[examples / "parole.dic"], compounds=[examples / "composti.dic"])
    return folder
