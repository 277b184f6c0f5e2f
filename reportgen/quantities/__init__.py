"""Numbers and units as people type them, and numbers as reports print them."""
