models:
  one_age:
    summary: "The stock lives one year. Its numbers over {{ numbers.first_year }}–{{ numbers.last_year }} {{ 'come from an index with a known catchability' if settings.one_age.get('index') else 'are taken as given' }}, and F from the catch."
    method: >-
      The fish live one year, so each year was assessed alone. Its numbers {% if settings.one_age.get('index') %}come from {{ label(settings.one_age.index) }}{% else %}were given{% endif %},
      and F follows from the catch by {{ settings.one_age.catch_equation | capitalize }}’s equation.
      {{ see_appendix('flow') }} shows the flow of the assessment, and {{ see_appendix('methods') }} the equations.
    idle_indices: Not fitted by any model
    mean_f: at its one age
    caution: Each year’s numbers rest on one value, which is taken as exact.
    start: The numbers of the last year, taken as exact
flow:
  size_year_classes: {name: One-year stock, detail: "numbers, F and spawners of each year"}
one_age:
  numbers: >-
    <i>N</i> is numbers at the start of the year, <i>C</i> catch in numbers, <i>F</i> fishing mortality, <i>M</i> natural mortality and
    <i>Z</i> = <i>F</i> + <i>M</i>, in year <i>y</i> at the one age <i>a</i>.
    {% if settings.one_age.get('index') %}{{ label(settings.one_age.index) }} gives <i>N</i> through a catchability that is fixed and not estimated, allowing for any deaths before it is taken.
    {% else %}<i>N</i> is given.{% endif %} Nothing is fitted, so there are no diagnostics of a fit. <i>F</i> solves
    {% if settings.one_age.catch_equation == 'pope' %}Pope’s equation, with the catch at <i>p</i> = {{ settings.one_age.catch_time }} of the year:{% else %}Baranov’s equation:{% endif %}
  spawning: >-
    Spawning biomass is counted after {{ life_history.spawning_time if life_history.f_before_spawning is none else life_history.f_before_spawning }} times the year’s <i>F</i>
    and {{ life_history.spawning_time }} times its <i>M</i>. No fish lives into the next year.
