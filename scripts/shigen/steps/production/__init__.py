"""The steps of workflow/rules/production.smk."""
