# What the shared text says of the model. Every model with ages has these entries.
models:
  vpa:
    summary: >-
      The stock was assessed by {{ 'tuned' if settings.tuning_indices else 'untuned' }} virtual population analysis (VPA) over
      {{ numbers.first_year }}–{{ numbers.last_year }}.
    method: >-
      Numbers at age were estimated by VPA with {{ settings.vpa.catch_equation | capitalize }}’s catch equation.
      {% if settings.tuning_indices %}F in {{ numbers.last_year }} was tuned to {% if settings.tuning_indices | length == 1 %}the abundance index “{{ label(settings.tuning_indices | first) }}”{% else %}{{ settings.tuning_indices | length }} abundance indices{% endif %}
      by {{ term(settings.vpa.fit) }}.
      {% else %}F in {{ numbers.last_year }} was set to its mean over {{ settings.vpa.terminal_f.years | span }}, without tuning.{% endif %}
      {% if settings.vpa.get('terminal_recruits') %}The recruitment of {{ numbers.last_year }} was then replaced by the mean of {{ settings.vpa.terminal_recruits.mean_of | span }}.{% endif %}
      {{ see_appendix('flow') }} shows the flow of the assessment, and {{ see_appendix('methods') }} its equations and diagnostics.
    idle_indices: Not used to tune the VPA
    mean_f: as a mean over ages
    caution: A VPA is least certain in its last years, and most of all for their youngest fish.
    start: "{% if from_draws %}Bootstrap draws of the VPA{% else %}The VPA’s estimates, taken as exact{% endif %}"
