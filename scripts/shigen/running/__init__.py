"""The machinery of a run: Snakemake's session, the screen, and the process of each job."""
