"""XPath 1.0 to 3.1 over one parsed document. `expression.Expression` is the way in."""
