"""TEI in, and TEI Lex-0 out. `docs/tei.md` has the mapping."""
