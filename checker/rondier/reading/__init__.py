"""Readers of files: bytes to text, text to values, documents to a site."""
