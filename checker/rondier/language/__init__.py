"""The rule language: expressions checked on load, compiled to closures, and evaluated with three values."""
