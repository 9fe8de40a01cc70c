models:
  given:
    summary: "The stock’s numbers and F over {{ numbers.first_year }}–{{ numbers.last_year }} were estimated elsewhere{% if settings.given.get('program') %} ({{ settings.given.program }}){% endif %}, and are taken as given."
    method: >-
      Numbers and F at age were estimated by another program{% if settings.given.get('program') %} ({{ settings.given.program }}){% endif %}, and no model of the population was fitted to replace them.
      {{ see_appendix('flow') }} shows the flow of the assessment, and {{ see_appendix('methods') }} how they were checked.
    idle_indices: Shown for comparison only
    mean_f: as a mean over ages
    caution: The given estimates come without their uncertainty, and are taken as exact.
    start: The given estimates, taken as exact
flow:
  read_given: {name: Given estimates, detail: numbers and F at age from another program}
given:
  checks: >-
    The given numbers and F were held against this stock’s data in two ways: with {{ benchmark.in_use.catch_equation.form | capitalize }}’s equation they should return each year’s catch in weight,
    and with M they should on average return the next year’s numbers. A miss stands among the warnings. Years after the last catch are not used.
    The diagnostics of the fit belong to the program that made it, and are not part of this document.
