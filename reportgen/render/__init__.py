"""Turns a report into files. Computes no engineering value."""
