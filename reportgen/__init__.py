"""Machine-design calculation reports in which what is printed is what was computed."""

__version__ = "0.1.0"
