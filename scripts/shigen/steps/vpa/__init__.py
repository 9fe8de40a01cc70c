"""The steps of workflow/rules/vpa.smk."""
