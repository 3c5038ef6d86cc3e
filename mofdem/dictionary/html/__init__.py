"""A dictionary as web pages, through an XSLT stylesheet that users can replace."""
