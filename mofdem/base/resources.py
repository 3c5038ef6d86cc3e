"""Where the shipped schemas, language packs and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package, a checkout beside it.
_ROOT = _PACKAGE if (_PACKAGE / "schemas").is_dir() else _PACKAGE.parent

SCHEMAS = _ROOT / "schemas"
PACKS = _ROOT / "rules"
EXAMPLES = _ROOT / "examples"
