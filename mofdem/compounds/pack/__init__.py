"""Language packs: their model, and the readers of their XML files."""
