figure:
  fit_to_data: The data and the model’s values, each scaled by the observed mean.
  one_step_residuals: One-step-ahead residuals, in standard deviations. If the model is right, about 95% lie between the dotted lines.
  fit_peels: Retrospective analysis. Each dashed line ends at the last year of its data, and the band is the full fit’s 95% interval.
  fit_left_out: The fit without each index in turn. The band is the full fit’s 95% interval.
table:
  residual_tests: Tests of the one-step-ahead residuals. The p values are those of the t, Ljung-Box and Shapiro-Wilk tests.
  failed_refits: Refits that failed.
