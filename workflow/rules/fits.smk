# What the models that are fitted by the Laplace approximation share.


FIT_DIAGNOSTICS = [
    *results("diagnostics", "one_step_residuals.csv", "residual_tests.csv", "starting_values.csv"),
    *results("diagnostics", "retrospective.csv", "retrospective_summary.csv", "mohns_rho.json"),
    *results("diagnostics", "leave_out_index.csv", "leave_out_index_summary.csv", "checklist.json"),
]
FIT_DIAGNOSTIC_SETTINGS = "diagnostics.peels", "diagnostics.starting_values", "diagnostics.seed"
