"""Single words: tagsets, word classes, lexicons and the guesser."""
