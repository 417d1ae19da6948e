"""How often equipment fails."""
