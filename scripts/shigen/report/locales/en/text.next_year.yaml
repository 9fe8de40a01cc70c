next_year:
  forecasts: >-
    The stock was projected from each peel under the catches that were really taken ({{ see_figure('forecasts') }}, {{ see_table('forecasts') }}).
    Each peel’s ABC under the basic rule is set against what that rule allows from the stock as it is estimated now.
    {% if forecast_errors.s %}A year ahead, the forecasts of spawning biomass were off by {{ forecast_errors.s.size | percent }}% on average, with a bias of {{ forecast_errors.s.mean }}%.{% endif %}
    {% if forecast_errors.abc %}The ABC was off by {{ forecast_errors.abc.size | percent }}%, with a bias of {{ forecast_errors.abc.mean }}%.{% endif %}
    The stock-recruit curve, selectivity and reference points are this assessment’s, so the errors leave out their revision.
    {% if failed_forecasts %}No forecast could be made with {{ listed(failed_forecasts) }} years removed.{% endif %}
  by_assessment: >-
    Each assessment estimates the earlier years again, with more data and at times another method
    ({{ see_figure('by_assessment') }}, {{ see_table('by_assessment') }}).
  revision: >-
    Of the last five years that the assessment of {{ revision.assessment_year }} shares with this one, {{ term(revision.quantity) | lower }} moved most in {{ revision.year }}:
    it is now {{ revision.change | abs | percent(1) }}% {{ 'lower' if revision.change < 0 else 'higher' }}.
    {% if revision.notable %}<b>That is beyond {{ revision.threshold | percent }}%, so the change of data or method counts as significant.</b>{% else %}That is within {{ revision.threshold | percent }}%.{% endif %}
    {% if revision.method_changes %}These settings of the method have changed since: {{ listed(revision.method_changes) }}.{% elif revision.method_changes is not none %}No setting of the method has changed since, apart from spans of years.{% endif %}
  last_projection: >-
    {{ see_table('last_projection') }} sets the last assessment’s projection against what is estimated now. They differ through the revision of its starting stock,
    the recruitment since, and the catch that was really taken.
  past_advice: >-
    {{ see_table('past_advice') }} sets each year’s catch against the limit that was advised or set for it.
  changes: >-
    The earlier assessment was run again with one change after another: revised data, new data, then settings
    ({% if has_figure('changes') %}{{ see_figure('changes') }}, {% endif %}{{ see_table('changes') }}). All steps share their random numbers, and changes that cannot stand alone go together.
    A new year of catch moves the year of the spawning biomass on, and that of the ABC unless it is fixed. {{ term('order_matters') }}
