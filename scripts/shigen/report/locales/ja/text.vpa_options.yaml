vpa_options:
  schedule: {weight: 体重, catch_weight: 漁獲物の体重, maturity: 成熟割合, natural_mortality: M}
  pooled: >-
    {{ ages[-1][:-1] }}〜{{ life_history.pooled_to }}歳の漁獲尾数を合計してプラスグループとした。体重、成熟割合、Mがこれらの年齢ごとに与えられている場合は、各年の漁獲尾数で重み付けした平均を用いた。
  mean_f: >-
    <i>F</i><sub><i>a</i>,mean</sub>は、同じ計算における<i>a</i>歳のFの{{ years | span }}年の平均である。
    {%- if settings.vpa.terminal_f.method != 'all_ages' %}和は選択率に従う最高齢未満の年齢についてとる。{% endif %}
  mean_selectivity: >-
    <i>s</i>は各年の最大のFに対するFの比、<i>s</i><sub><i>a</i>,mean</sub>は同じ計算におけるその{{ years | span }}年の平均である。
  index: >-
    {{ label(name) }}：
    {%- if use.get('f_before') is not none %}年間のFの{{ use.f_before }}倍とMの{{ use.get('time', life_history.spawning_time if use.measures == 'spawning_biomass' else 0) }}倍による減耗の後の量に対応させた。{% endif %}
    {%- if use.get('maturity') %}対応する親魚量には、この指標値に固有の成熟割合を用いた。{% endif %}
    {%- if use.get('q') %}<i>q</i>は推定せず固定した。{% endif %}
    {%- if use.get('q_group') %}<i>q</i>は{% for other, own in settings.tuning_indices.items() if other != name and own.get('q_group') == use.q_group %}{{ label(other) }}{{ '、' if not loop.last }}{% endfor %}と共通とした。{% endif %}
  next_year: >-
    {% set given = life_history.next_year_given | reject('eq', 'catch_weight') | list %}
    {%- set back = life_history.next_year_years_back %}
    {{- next_recruits.year }}年の指標値は、<i>T</i>年の生き残りに当てはめた。
    {%- if given %}{% for name in given %}{{ text('text.vpa_options.schedule.' ~ name) }}{{ '、' if not loop.last }}{% endfor %}には同年の値を用いた。{% endif %}
    {%- if given | length < 3 %}{{ 'その他の生物パラメータ' if given else '体重、成熟割合、M' }}は
    {%- if back == [0] %}<i>T</i>年と同じとした。{% else %}{{ next_year_mean_of | span }}年の平均とした。{% endif %}{% endif %}
  next_recruits: >-
    {% for name in next_recruits.by_index %}{{ label(name) }}{{ '、' if not loop.last }}{% endfor %}の{{ next_recruits.year }}年の値は、まだ漁獲されていない加入群を対象とするため<i>J</i>に含めていない。推定した<i>q</i>と<i>b</i>を用いると、加入量は{{ text('text.trend.amount.fish', value=next_recruits.recruits) }}となる。
