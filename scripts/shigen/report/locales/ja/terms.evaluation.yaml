# Words for the figures of a strategy evaluation.
true_history: 真の資源の履歴
true_mean: 真の資源（平均値と90%区間）
truly_above_target: 真の親魚量が目標管理基準値を上回る
truly_below_limit: 真の親魚量が限界管理基準値以下となる
share_of_simulations: 試行の割合
last_catch_year: 資源評価の最終年
estimation_error: 推定値の相対誤差
median_error: "{{ quantity }}（中央値と90%区間）"
failed_refits: 再推定の失敗
rule_of_class_2: 2系規則
