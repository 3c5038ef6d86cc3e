"""Finding the entries of a dictionary by any form of their words."""
