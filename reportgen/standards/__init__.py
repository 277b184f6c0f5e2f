"""Tables of standard parts and tolerances, and the rules for reading them."""
