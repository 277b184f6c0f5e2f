"""Cycloidal drives: an epicycloidal disc on an eccentric, in a fixed ring with one roller more than it has teeth."""
