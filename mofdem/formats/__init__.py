"""Readers and writers of foreign formats. They know no linguistics."""
