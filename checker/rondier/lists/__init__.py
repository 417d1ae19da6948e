"""Barrier lists, as operators keep them, read into an ordinary site."""
