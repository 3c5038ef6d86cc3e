"""The web workbench and the JSON API: thin shells over the library."""
