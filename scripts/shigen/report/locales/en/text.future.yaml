projection_methods:
  own_years: >-
    Some projected years have a biology of their own ({{ see_table('future_biology') }}). The reference points do not use it.
verdicts:
  no_points:
    summary: "summary.stock no_points.summary{{ ' no_points.index_rule index_rule.caveat' if 'index_rule' in offers }}"
    conclusion: "{{ 'index_rule.conclusion' if 'index_rule' in offers else 'no_points.summary' }}"
    status: "{% if 'index_rule' in offers %}{{ text('text.verdicts.index_rule.status') }}{% else %}Spawning biomass in {{ numbers.last_year }}: {{ numbers.spawning_biomass_t }} t{% endif %}"
    abc: "{% if 'index_rule' in offers %}{{ text('text.verdicts.index_rule.abc') }}{% else %}No ABC: the data give no MSY{% endif %}"
no_points:
  summary: >-
    {% if 'index_rule' in offers %}No MSY reference points are used for this stock, so it takes the guidelines’ rule for stocks of class 2.
    {% else %}<b>The data give no MSY</b>, and no reference points have been adopted, so this report judges no status and gives no ABC.{% endif %}
  index_rule: >-
    In {{ advice.status.year }} the index stood at a level of {{ advice.status.index_level | percent(1) }}%, <b>{{ text('text.verdict.' ~ advice.status.level) }}</b>,
    and its trend over five years is <b>{{ text('text.verdict.' ~ advice.status.trend) }}</b>. The acceptable biological catch (ABC) for {{ numbers.abc_year }} is <b>{{ numbers.abc_t }} t</b>.
  per_recruit: >-
    %SPR compares fishing pressure between years of different selectivity: the lower it is, the harder the fishing. It was {{ numbers.spr_percent }}% in {{ numbers.last_year }}
    ({{ see_figure('spr') }}). Current F, from {{ benchmark.current_f_years | span }}, gives {{ per_recruit.current.spr | percent(1) }}% ({{ see_figure('per_recruit') }}, {{ see_table('per_recruit') }}).
  reason: >-
    {% if estimated.target_t %}This curve gives a target of {{ estimated.target_t | significant }} t, which is not used.
    {% else %}Under this curve no constant F gives a largest long-run catch at a finite stock size, so there is no MSY.{% endif %}
    {{ see_table('candidate_points') }} shows what the other curves give. The guidelines place a stock whose MSY cannot be estimated in class 2, whose ABC follows from an abundance index.
