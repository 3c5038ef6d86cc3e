"""Degrees of synonymy, and the steps that improve a thesaurus."""
