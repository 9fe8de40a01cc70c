shape: 形状
prior_median: 事前分布の中央値
prior_sd: 事前分布のsd
is_fixed: 固定
production_defined: "{% if kind == 'share_of_unfished' %}漁獲がない場合の{{ value | percent }}%{% elif kind == 'historical_minimum' %}過去最低の資源量{% else %}{{ text('tables.defined_' ~ kind, value=value) }}{% endif %}"
production_headline:
  levels:
    name: 目標管理基準値（Bmsy）、限界管理基準値、禁漁水準
    value: "{{ numbers.target_t }}トン、{{ numbers.limit_t }}トン、{{ numbers.ban_t }}トン"
  biomass:
    name: "{{ numbers.last_year }}年の資源量"
    value: "{{ numbers.biomass_t }}トン：{{ text('text.verdict.' ~ status.level) }}（Bmsyの{{ numbers.b_over_bmsy }}倍）"
  trend:
    name: 資源量の動向
    value: "{{ text('text.verdict.' ~ status.trend) }}"
