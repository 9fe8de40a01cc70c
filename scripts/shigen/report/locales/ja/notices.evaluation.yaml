# Warnings of a strategy evaluation.
refits_failed: >-
  {{ text.rule(rule) }}では、シミュレーション中のVPAの再推定{{ count }}回のうち{{ failed }}回が失敗した。
  その年のABCは、直近の成功した資源評価からの将来予測で算定した。バイアスの計算には含めていない。
abc_unmet: "{{ text.rule(rule) }}では、年によって最大{{ percent }}%の試行で、真の資源からABCを漁獲できなかった。"
truth_without_levels: >-
  真の資源の管理基準値を求められなかったため、現行の管理基準値で評価した。
  真の資源の規模に合わない可能性がある。
evaluation_misses_objective: 資源評価の時間遅れと誤差を考慮した管理方策評価では、基本の規則は管理目標を満たさない。{{ numbers.target_year }}年に目標管理基準値を上回る確率は{{ chance | percent }}%である。
