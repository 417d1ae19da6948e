"""Physical and reliability models: pure functions of SI floats that know nothing of rules or files."""
