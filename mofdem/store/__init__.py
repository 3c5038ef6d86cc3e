"""XPath over users' documents."""
