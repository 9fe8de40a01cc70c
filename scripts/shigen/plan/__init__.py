"""What the Snakefile asks about a project. Imported at every start, so it stays light."""
