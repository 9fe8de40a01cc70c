"""The steps of workflow/rules/advice.smk."""
