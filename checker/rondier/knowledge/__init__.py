"""What is known, read from kb/: the vocabulary of facts, the sources and the models."""
