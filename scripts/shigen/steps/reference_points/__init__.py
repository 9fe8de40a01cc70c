"""The steps of workflow/rules/reference_points.smk."""
