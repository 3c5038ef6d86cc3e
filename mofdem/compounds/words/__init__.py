"""Reading the lexicons that a user gives with `--words`."""
