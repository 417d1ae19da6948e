"""Rondier."""
