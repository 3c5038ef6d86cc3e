"""The routes under /api/v1. Their names and keys are those of the commands, and never change."""
