"""Fireballs, and the relief flow that prevents them."""
