"""Reports that were written earlier, read back before they are replaced."""
