"""The store's SQLite file: its documents as they were loaded, and their entries behind indexes."""
