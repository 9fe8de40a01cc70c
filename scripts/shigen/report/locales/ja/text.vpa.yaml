# What the shared text says of the model. Every model with ages has these entries.
models:
  vpa:
    summary: >-
      {{ '資源量指標値を用いたチューニングVPA（コホート解析）' if settings.tuning_indices else 'チューニングを行わないコホート解析（VPA）' }}により、{{ numbers.first_year }}～{{ numbers.last_year }}年の資源量を推定した。
    method: >-
      年齢別資源尾数は、{{ 'Popeの近似式' if settings.vpa.catch_equation == 'pope' else 'Baranovの漁獲方程式' }}を用いたコホート解析により推定した。
      {% if settings.tuning_indices %}{{ numbers.last_year }}年のFは、{{ label(settings.tuning_indices | first) if settings.tuning_indices | length == 1 else settings.tuning_indices | length ~ '系列' }}の資源量指標値を用いたチューニング（{{ term(settings.vpa.fit) }}）により推定した。
      {% else %}{{ numbers.last_year }}年のFは{{ settings.vpa.terminal_f.years | span }}年の平均とし、チューニングは行っていない。{% endif %}
      {% if settings.vpa.get('terminal_recruits') %}その後、{{ numbers.last_year }}年の加入量を{{ settings.vpa.terminal_recruits.mean_of | span }}年の平均で置き換えた。{% endif %}
      評価の流れを{{ see_appendix('flow') }}に、計算式とモデル診断を{{ see_appendix('methods') }}に示す。
    idle_indices: はチューニングに用いていない
    mean_f: 年齢の単純平均
    caution: コホート解析の推定値は最近年ほど、とくに若齢魚ほど不確実である。
    start: "{% if from_draws %}コホート解析のブートストラップ標本{% else %}コホート解析の点推定値{% endif %}"
