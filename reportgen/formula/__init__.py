"""The expression tree, its evaluation and substitution, and the sheet that records a calculation."""
