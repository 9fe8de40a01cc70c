"""The steps of workflow/rules/projection.smk."""
