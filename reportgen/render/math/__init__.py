"""Typesets mathematics: as boxes on the PDF page, and as MathML."""
