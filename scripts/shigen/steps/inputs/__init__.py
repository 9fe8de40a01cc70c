"""The steps of workflow/rules/inputs.smk."""
