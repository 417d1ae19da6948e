"""Pool and tank fires, and the means to fight them."""
