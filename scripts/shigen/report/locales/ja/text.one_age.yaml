models:
  one_age:
    summary: "本資源は単年性である。{{ numbers.first_year }}～{{ numbers.last_year }}年の資源尾数{{ 'は比例係数が既知の指標値から求め' if settings.one_age.get('index') else 'には与えられた値を用い' }}、Fは漁獲尾数から求めた。"
    method: >-
      寿命が1年であるため、各年を独立に評価した。資源尾数{% if settings.one_age.get('index') %}は{{ label(settings.one_age.index) }}から求め{% else %}には与えられた値を用い{% endif %}、Fは{{ 'Popeの近似式' if settings.one_age.catch_equation == 'pope' else 'Baranovの漁獲方程式' }}により漁獲尾数から求めた。
      評価の流れを{{ see_appendix('flow') }}に、計算式を{{ see_appendix('methods') }}に示す。
    idle_indices: にはモデルを当てはめていない
    mean_f: 単一の年齢の値
    caution: 各年の資源尾数は1つの値に基づいており、誤差のないものとして扱った。
    start: 最近年の資源尾数の点推定値
flow:
  size_year_classes: {name: 単年性資源の計算, detail: 各年の資源尾数、F、親魚量}
one_age:
  numbers: >-
    <i>y</i>年（年齢<i>a</i>は1つのみ）について、<i>N</i>を年初の資源尾数、<i>C</i>を漁獲尾数、<i>F</i>を漁獲係数、<i>M</i>を自然死亡係数、<i>Z</i> = <i>F</i> + <i>M</i>とする。
    {% if settings.one_age.get('index') %}<i>N</i>は、固定した比例係数を用い、調査時点までの減耗を考慮して{{ label(settings.one_age.index) }}から求めた。{% else %}<i>N</i>には与えられた値を用いた。{% endif %}当てはめは行っていないため、モデル診断はない。<i>F</i>は
    {%- if settings.one_age.catch_equation == 'pope' %}、漁獲が年の<i>p</i> = {{ settings.one_age.catch_time }}の時点で行われるとするPopeの近似式{% else %}Baranovの漁獲方程式{% endif %}から求めた。
  spawning: >-
    親魚量は、年間の<i>F</i>の{{ life_history.spawning_time if life_history.f_before_spawning is none else life_history.f_before_spawning }}倍と<i>M</i>の{{ life_history.spawning_time }}倍による減耗の後の値とした。翌年まで生き残る個体はない。
