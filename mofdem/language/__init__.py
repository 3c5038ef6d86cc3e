"""What a pack knows of single words: their sounds, their morphemes, and the lemmas behind their forms."""
