"""The calculation library: one module per machine element."""
