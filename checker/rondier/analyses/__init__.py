"""Work that is too involved for an expression."""
