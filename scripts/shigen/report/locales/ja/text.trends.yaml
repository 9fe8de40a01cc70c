# 時系列の推移を述べる（report/trends.py）。of は推移、unit は amount の下の項目名。
trend:
  amount:
    t: "{{ value_t | significant }}トン"
    fish: >-
      {% if value >= 1e8 %}{{ (value / 1e8) | significant }}億{% elif value >= 1e4 %}{{ (value / 1e4) | significant }}万{% else %}{{ value | significant }}{% endif %}尾
    index: "{{ value | significant }}"
    f: "{{ value | fixed(2) }}"
    percent: "{{ value | percent }}%"
  value: "{{ text('text.trend.amount.' ~ unit, value=value, value_t=value) }}"
  # 主語に続ける。
  periods: >-
    {% macro shown(value) %}{{ text('text.trend.value', value=value, unit=unit) }}{% endmacro -%}
    {% for period in of.periods -%}
    {% if period.kind != 'level' -%}
    {% if loop.first or loop.previtem.kind == 'level' %}{{ period.first_year }}年の{{ shown(period.first) }}から{% endif -%}
    {{ period.last_year }}年の{{ shown(period.last) }}まで{{ '増加' if period.kind == 'rise' and unit in ('t', 'fish') else '上昇' if period.kind == 'rise' else '減少' if unit in ('t', 'fish') else '低下' }}
    {%- else -%}
    {% if loop.first %}{{ period.first_year }}年から{% endif %}{{ period.last_year }}年まで{{ shown(period.low) }}
    {%- if shown(period.low) != shown(period.high) %}～{{ shown(period.high) }}の範囲{% endif %}で{{ '変動' if period.high > 1.5 * period.low else '推移' }}
    {%- endif %}{{ 'した。' if loop.last else 'した。その後は' if loop.index == 2 and loop.length > 3 else 'した後、' if loop.revindex == 2 else 'し、' }}
    {%- else %}{{ of.last_year }}年に{{ shown(of.last) }}であった。{% endfor %}
  latest: >-
    {% set moved = of.change is not none and of.change | abs >= 0.005 -%}
    {% set level = of.periods and of.periods[-1].kind == 'level' -%}
    {% if level or moved or of.record %}{{ of.last_year }}年は
    {%- if level %}{{ text('text.trend.value', value=of.last, unit=unit) }}{{ 'で、' if moved or of.record else 'であった。' }}{% endif -%}
    {% if moved %}前年を{{ of.change | abs | percent }}%{{ '上回' if of.change > 0 else '下回' }}{{ 'り、' if of.record else 'った。' }}{% endif -%}
    {% if of.record %}期間中の{{ '最高' if of.record == 'highest' else '最低' }}値となった。{% endif %}{% endif %}
  whole: "{{ text('text.trend.periods', of=of, unit=unit) }}{{ text('text.trend.latest', of=of, unit=unit) }}"
  # 指標値が多く、1つずつは述べない場合。
  grouped: >-
    {% for kind, verb in (('rise', 'は上昇傾向にある。'), ('fall', 'は低下傾向にある。'), ('level', 'には明瞭な増減の傾向がみられない。')) -%}
    {% for name, of in index_courses.items() if of.periods and of.periods[-1].kind == kind -%}
    {{ '近年、' if loop.first }}{{ label(name) }}{{ verb if loop.last else '、' }}
    {%- endfor %}{% endfor -%}
    {% for name, of in index_courses.items() if of.last > of.mean -%}
    {{ '最新の値が期間の平均を上回ったのは、' if loop.first }}{{ label(name) }}{{ 'である。' if loop.last else '、' }}
    {%- else %}最新の値が期間の平均を上回った指標値はない。{% endfor %}
