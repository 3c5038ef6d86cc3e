"""Work on whole dictionaries."""
