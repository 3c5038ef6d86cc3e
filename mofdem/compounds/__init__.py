"""Phrases: the rule engine, compound classes and generation."""
