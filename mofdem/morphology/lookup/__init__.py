"""From a written form to the lemmas that it may belong to."""
