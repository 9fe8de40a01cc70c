fits:
  residuals: >-
    The data are compared with the fit in {{ see_figure('fit_to_data') }}. A model with hidden states can follow its data closely and still be wrong,
    so each value is also set against its forecast from the values before it ({{ see_figure('one_step_residuals') }}).
    If the model is right, these residuals are independent and standard normal ({{ see_table('residual_tests') }}).
  retrospective: >-
    The model was fitted again with the last 1 to {{ settings.diagnostics.peels }} years of data removed{% if mohns_rho %} ({{ see_figure('fit_peels') }}, {{ see_table('mohns_rho') }}){% endif %}.
    Mohn’s ρ is the mean relative error of a quantity <i>X</i> in the last year of each of the <i>n</i> shortened fits. A positive value means that it tends to be overestimated.
  left_out: "{{ see_figure('fit_left_out') }} shows how much the result rests on each index."
  failed: "Some refits failed, and are neither drawn nor counted ({{ see_table('failed_refits') }})."
