cohorts_do_not_close: "The given numbers do not follow from the catch and M of the year before: age {{ age }} in {{ year }} is off by {{ percent }}%. Check the units, M and the seasons."
stock_synthesis_points_differ: "With the F of {{ years | dashed }}, the unfished biomass or the values at MSY differ from Stock Synthesis’s by more than 1%. Its benchmark may use other years, another division among fleets, or a proxy for Fmsy."
geometric_mean_drops_f: "The geometric mean makes F zero where one of its years has no catch, so the projections leave out some of the fishing of {{ fleets }}."
held_catch_unmet: "In the scenario “{{ label(scenario) }}”, a fleet cannot hold its catch in up to {{ percent }}% of the simulations of a year: a catch limit binds, or there are too few fish."
