"""Loading the store, and XPath over it and over files."""
