"""A folder of Unitex inflection graphs as a pack."""
