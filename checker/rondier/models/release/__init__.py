"""What leaks, evaporates and disperses."""
