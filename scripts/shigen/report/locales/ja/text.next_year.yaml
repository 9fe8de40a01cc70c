next_year:
  forecasts: >-
    直近のデータを除いた各時点から、実際の漁獲量を与えて将来予測を行った（{{ see_figure('forecasts') }}、{{ see_table('forecasts') }}）。
    基本的な漁獲管理規則による各時点のABCは、同じ規則を現在の資源量推定値に適用した値と比較した。
    {% if forecast_errors.s %}1年先の親魚量の予測誤差は平均{{ forecast_errors.s.size | percent }}%、偏りは{{ forecast_errors.s.mean }}%であった。{% endif %}
    {% if forecast_errors.abc %}ABCの誤差は平均{{ forecast_errors.abc.size | percent }}%、偏りは{{ forecast_errors.abc.mean }}%であった。{% endif %}
    再生産関係、選択率および管理基準値は本評価のものを用いたため、これらの更新による誤差は含まれない。
    {% if failed_forecasts %}{{ listed(failed_forecasts) }}年分を除いた場合は予測できなかった。{% endif %}
  by_assessment: >-
    過去の年の推定値は、データの追加や手法の変更に伴い、評価のたびに更新される（{{ see_figure('by_assessment') }}、{{ see_table('by_assessment') }}）。
  revision: >-
    {{ revision.assessment_year }}年度評価と共通する直近5年のうち、{{ term(revision.quantity) }}の修正が最も大きいのは{{ revision.year }}年で、{{ revision.change | abs | percent(1) }}%の{{ '下方' if revision.change < 0 else '上方' }}修正となった。
    {% if revision.notable %}<b>これは{{ revision.threshold | percent }}%を超えており、データまたは手法の大きな変更に当たる。</b>{% else %}これは{{ revision.threshold | percent }}%以内である。{% endif %}
    {% if revision.method_changes %}この間に変更された手法の設定は{{ listed(revision.method_changes) }}である。{% elif revision.method_changes is not none %}この間、対象年の範囲を除いて手法の設定に変更はない。{% endif %}
  last_projection: >-
    前回の評価の将来予測と今回の推定値を{{ see_table('last_projection') }}に示す。両者の差は、予測の起点となる資源量の修正、その後の加入量、および実際の漁獲量による。
  past_advice: >-
    各年の漁獲量と、その年のABCまたはTACを{{ see_table('past_advice') }}に示す。
  changes: >-
    過去の評価に、データの修正、データの追加、設定の変更を1つずつ加えて再計算した（{% if has_figure('changes') %}{{ see_figure('changes') }}、{% endif %}{{ see_table('changes') }}）。
    乱数は全段階で共通とし、単独では成り立たない変更はまとめて加えた。
    漁獲データを1年追加すると、親魚量の年が進み、ABCの対象年も固定していない限り進む。{{ term('order_matters') }}
