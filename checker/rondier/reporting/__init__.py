"""Reports in each format. Nothing here computes a verdict."""
