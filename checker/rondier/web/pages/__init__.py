"""One module a screen. Each function takes a `Visit` and returns the response."""
