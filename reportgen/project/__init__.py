"""Reads and validates a project folder."""
