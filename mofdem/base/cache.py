"""Where work is kept between runs."""

import os
from pathlib import Path

import platformdirs


def cache_folder() -> Path:
    """It may not exist yet, or not be writable."""
    return Path(os.environ.get("MOFDEM_CACHE") or platformdirs.user_cache_dir("mofdem", appauthor=False))
