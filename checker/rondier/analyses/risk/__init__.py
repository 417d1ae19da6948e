"""From effect zones to a verdict: people exposed, the French grid and the Swiss curve."""
