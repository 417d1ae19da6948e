"""Pages of the manual that are generated from the knowledge base."""
