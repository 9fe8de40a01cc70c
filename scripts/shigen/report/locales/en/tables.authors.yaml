data_set: Data set
sources_and_surveys: Sources and surveys
tuning_note: "* Used to {{ 'tune the VPA' if settings.model == 'vpa' else 'fit the model' }}."
survey: "• {{ name }}{% if source %} ({{ source }}){% endif %}"
assumption: "Assumed: {{ values }}{% if source %} ({{ source }}){% endif %}"
at_age: "{{ value }} at age {{ age }}"
assumed_natural_mortality: Natural mortality (M), per year
assumed_maturity: Maturity
assumed_weight: Weight
