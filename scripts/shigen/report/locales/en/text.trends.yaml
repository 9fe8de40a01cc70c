# A series in words (report/trends.py). `of` is its course, and `unit` names an entry under `amount`.
trend:
  amount:
    t: "{{ value_t | significant }} t"
    fish: >-
      {% if value >= 1e9 %}{{ (value / 1e9) | significant }} billion{% elif value >= 1e6 %}{{ (value / 1e6) | significant }} million{% else %}{{ value | significant }}{% endif %}
    index: "{{ value | significant }}"
    f: "{{ value | fixed(2) }}"
    percent: "{{ value | percent }}%"
  value: "{{ text('text.trend.amount.' ~ unit, value=value, value_t=value) }}"
  # Follows the subject of its sentence.
  periods: >-
    {% macro shown(value) %}{{ text('text.trend.value', value=value, unit=unit) }}{% endmacro -%}
    {% for period in of.periods -%}
    {% if period.kind != 'level' -%}
    {{ 'rose' if period.kind == 'rise' else 'fell' }}
    {%- if loop.first or loop.previtem.kind == 'level' %} from {{ shown(period.first) }} in {{ period.first_year }}{% endif %} to {{ shown(period.last) }} in {{ period.last_year }}
    {%- else -%}
    {% if shown(period.low) == shown(period.high) %}stayed at {{ shown(period.low) }}{% else -%}
    {{ 'fluctuated' if period.high > 1.5 * period.low else 'stayed' }} between {{ shown(period.low) }} and {{ shown(period.high) }}{% endif %}
    {% if loop.first %}from {{ period.first_year }} to{% else %}until{% endif %} {{ period.last_year }}
    {%- endif %}{{ '.' if loop.last else ', and then ' if loop.revindex == 2 else ', ' }}
    {%- else %}was {{ shown(of.last) }} in {{ of.last_year }}.{% endfor %}
  latest: >-
    {% set moved = of.change is not none and of.change | abs >= 0.005 -%}
    {% set against = (of.change | abs | percent) ~ '% ' ~ ('higher' if of.change > 0 else 'lower') ~ ' than the year before' if moved else '' -%}
    {% set record = 'the ' ~ of.record ~ ' of the series' if of.record else '' -%}
    {% set remarks = [against, record] | select | join(' and ') -%}
    {% if of.periods and of.periods[-1].kind == 'level' -%}
    In {{ of.last_year }} it was {{ text('text.trend.value', value=of.last, unit=unit) }}{{ ', ' if remarks }}{{ remarks }}.
    {%- elif remarks %}That last value is {{ remarks }}.{% endif %}
  whole: "{{ text('text.trend.periods', of=of, unit=unit) }} {{ text('text.trend.latest', of=of, unit=unit) }}"
  # Too many indices to follow one by one.
  grouped: >-
    {% for kind, verb in (('rise', 'Recent years show a rise in'), ('fall', 'There is a recent fall in'), ('level', 'No clear recent trend shows in')) -%}
    {% for name, of in index_courses.items() if of.periods and of.periods[-1].kind == kind -%}
    {{ verb ~ ' ' if loop.first }}“{{ label(name) }}”{{ '. ' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}
    {%- endfor %}{% endfor -%}
    {% for name, of in index_courses.items() if of.last > of.mean -%}
    {{ 'The latest value is above the mean of its series for ' if loop.first }}“{{ label(name) }}”{{ '.' if loop.last else ' and ' if loop.revindex == 2 else ', ' }}
    {%- else %}No index ends above the mean of its series.{% endfor %}
