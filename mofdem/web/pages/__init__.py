"""One module a page. Their addresses are for people and bookmarks; programs use the API."""
