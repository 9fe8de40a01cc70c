vpa_options:
  schedule: {weight: weight, catch_weight: catch weight, maturity: maturity, natural_mortality: M}
  pooled: >-
    Ages {{ ages[-1][:-1] }} to {{ life_history.pooled_to }} of the catch were pooled into the plus group. Where weight, maturity or M was given for
    each of those ages, the group takes their mean, weighted by the year’s catch in numbers.
  mean_f: >-
    <i>F</i><sub><i>a</i>,mean</sub> is the mean F of age <i>a</i> over {{ years | span }} in the same fit.
    {% if settings.vpa.terminal_f.method != 'all_ages' %}The sum is over the ages below <i>A</i> that follow the selectivity.{% endif %}
  mean_selectivity: >-
    <i>s</i> is F over the year’s largest F, and <i>s</i><sub><i>a</i>,mean</sub> its mean over {{ years | span }} in the same fit.
  index: >-
    {{ label(name) }}:
    {% if use.get('f_before') is not none %}It is taken after {{ use.f_before }} of the year’s F and
    {{ use.get('time', life_history.spawning_time if use.measures == 'spawning_biomass' else 0) }} of its M.{% endif %}
    {% if use.get('maturity') %}Its spawning biomass uses a maturity of its own, and not the stock’s.{% endif %}
    {% if use.get('q') %}Its <i>q</i> is fixed, and not estimated.{% endif %}
    {% if use.get('q_group') %}It shares its <i>q</i> with
    {% for other, own in settings.tuning_indices.items() if other != name and own.get('q_group') == use.q_group %}{{ label(other) }}{{ '.' if loop.last else ';' }} {% endfor %}{% endif %}
  next_year: >-
    {% set given = life_history.next_year_given | reject('eq', 'catch_weight') | list %}
    {% set back = life_history.next_year_years_back %}
    Index values of {{ next_recruits.year }} were fitted to the survivors of year <i>T</i>.
    {% if given %}That year’s own values were used for {% for name in given %}{{ text('text.vpa_options.schedule.' ~ name) }}{{ '.' if loop.last else ',' }} {% endfor %}{% endif %}
    {% if given | length < 3 %}{{ 'The rest of its biology is' if given else 'Weight, maturity and M are' }}
    {% if back == [0] %}as in year <i>T</i>.{% else %}the mean of {{ next_year_mean_of | span }}.{% endif %}{% endif %}
  next_recruits: >-
    The {{ next_recruits.year }} value of {% for name in next_recruits.by_index %}{{ label(name) }}{{ '; ' if not loop.last }}{% endfor %} measures recruits that
    have not yet been caught, so it does not enter <i>J</i>. With the fitted <i>q</i> and <i>b</i>, it implies {{ text('text.trend.amount.fish', value=next_recruits.recruits) }} recruits.
