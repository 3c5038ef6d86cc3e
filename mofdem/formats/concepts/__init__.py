"""Wordnets and lists of proper names: both are concepts, with their words and their links."""
