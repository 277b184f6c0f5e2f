"""Shafts: their loads, their sizes and their safety."""
