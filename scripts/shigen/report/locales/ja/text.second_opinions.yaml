second_opinions:
  summary: >-
    {% for own in opinions %}{{ term('model_' ~ own.model) }}によるセカンドオピニオンでは、
    {% if not own.status %}資源状態を判定できなかった。{% elif own.agrees is none %}{{ text('tables.status_found', found=own.status) }}。{% elif own.agrees %}資源状態の判定は一致した。
    {% else %}<b>資源状態の判定が異なる</b>（{{ text('tables.status_found', found=own.status) }}）。{% endif %}
    {% endfor %}ABCは主モデルのみに基づく（{{ see_table('second_opinions') }}）。
  method: >-
    同じデータに{% for own in opinions %}{{ term('model_' ~ own.model) }}{{ 'および' if not loop.last }}{% endfor %}も当てはめた（{{ see_table('second_opinions') }}{% if has_figure('second_opinions') %}、{{ see_figure('second_opinions') }}{% endif %}）。
    資源の規模はモデルによって異なるため、セカンドオピニオンは採用済みの値ではなく、各モデルの結果から推定した管理基準値により判定した。
    {% if opinions | selectattr('model', '==', 'production') | list %}プロダクションモデルには水揚量を用い、資源量および親魚量の指標値はいずれも資源量全体の指標値とみなした。{% endif %}
    セカンドオピニオンについてはモデル診断を行っておらず、ABCの算定にも用いていない。
  failure: "{{ term('model_' ~ opinion.model) }}によるセカンドオピニオンは得られなかった。{{ opinion.failure }}"
  warnings: "{{ term('model_' ~ opinion.model) }}によるセカンドオピニオンの注意事項：{% for own in opinion.warnings %}{{ notice(own) }}{% endfor %}"
