order_matters: 各変更の寄与は順序に依存する。順序を変えると、合計は同じでも内訳は変わる。
last_spawning_biomass: 最終年の親魚量
abc_of_step: ABC
abc_of_forecast: ABC
step: 段階
rise: 増加
fall: 減少
assessment_of: "{{ year }}年度{{ '（本評価）' if this }}"
estimated_today: 全データによる値
forecast_from_peel: 過去時点からの予測
