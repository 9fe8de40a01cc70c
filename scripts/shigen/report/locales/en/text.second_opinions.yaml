second_opinions:
  summary: >-
    {% for own in opinions %}A second opinion, by {{ term('model_' ~ own.model) }},
    {% if not own.status %}reached no status.{% elif own.agrees is none %}finds the stock {{ text('text.verdict.' ~ own.status.level) }}.{% elif own.agrees %}agrees on status.
    {% else %}<b>disagrees on status</b>: it finds the stock {{ text('text.verdict.' ~ own.status.level) }} and fishing pressure {{ text('text.verdict.' ~ own.status.fishing) }}.{% endif %}
    {% endfor %}The advice rests on the main model alone ({{ see_table('second_opinions') }}).
  method: >-
    The same data were also fitted by {% for own in opinions %}{{ term('model_' ~ own.model) }}{{ ' and by ' if not loop.last }}{% endfor %}
    ({{ see_table('second_opinions') }}{% if has_figure('second_opinions') %}, {{ see_figure('second_opinions') }}{% endif %}).
    Models differ in the size that they give a stock, so each second opinion is judged against reference points estimated from its own results, never against adopted ones.
    {% if opinions | selectattr('model', '==', 'production') | list %}The production model takes the landings, and each index of biomass or spawning biomass as one of the whole stock’s biomass.{% endif %}
    A second opinion has no diagnostics here, and no part in the advice.
  failure: "The second opinion by {{ term('model_' ~ opinion.model) }} failed: {{ opinion.failure }}"
  warnings: "Warnings of the second opinion by {{ term('model_' ~ opinion.model) }}: {% for own in opinion.warnings %}{{ notice(own) }} {% endfor %}"
