"""Fuzzy search in texts and translation memories."""
