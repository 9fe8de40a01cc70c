"""Each stage's inputs: from settings and tables to the science's terms."""
