"""Query expansion, and fuzzy search in texts."""
