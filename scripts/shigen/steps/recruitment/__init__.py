"""The steps of workflow/rules/recruitment.smk."""
