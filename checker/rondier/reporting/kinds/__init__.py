"""Results other than a check: a calculation, a comparison, a fleet, an audited list."""
