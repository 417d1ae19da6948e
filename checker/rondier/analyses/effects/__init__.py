"""Effect distances in a check: which phenomena are credible, how far they reach, and what a filed study says."""
