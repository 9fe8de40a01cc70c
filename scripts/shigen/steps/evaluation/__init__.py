"""The steps of workflow/rules/evaluation.smk."""
