"""Words as chains of morphemes: spelling a chain, finding the chains in a word, and mending a miss."""
