"""The arithmetic of a barrier audit. Its criteria are in rules/barriers/."""
