"""The steps of workflow/rules/tuna.smk."""
