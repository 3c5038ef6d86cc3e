"""Pronunciation by a pack's rules: letters are read as sounds, cut into syllables, stressed and changed."""
