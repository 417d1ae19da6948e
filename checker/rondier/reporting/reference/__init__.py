"""Pages about rules and models, with no site."""
