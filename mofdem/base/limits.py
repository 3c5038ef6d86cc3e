"""Bounds on input, all far above real use. `docs/limits.md` explains them."""

LINE_LENGTH = 100_000
UNPACKED_BYTES = 4 * 2**30
PHRASE_WORDS = 50
PHRASE_LENGTH = 1_000
CANDIDATES = 200
FORMS_OF_ENTRY = 100_000
XPATH_LENGTH = 20_000
XPATH_DEPTH = 50
