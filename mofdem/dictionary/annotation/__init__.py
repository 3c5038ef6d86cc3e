"""Writing degrees and indexes into a dictionary, and taking them out again."""
