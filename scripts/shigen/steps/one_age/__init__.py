"""The step of workflow/rules/one_age.smk."""
