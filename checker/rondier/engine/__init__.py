"""Runs rules over a site. It knows no regulation."""
