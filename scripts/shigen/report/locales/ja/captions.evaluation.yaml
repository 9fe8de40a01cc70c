figure:
  evaluation_outcomes: 各規則のもとでの仮想の真の資源と漁獲量、および目標管理基準値を上回る確率と限界管理基準値を下回る確率
  evaluation_bias: シミュレーションにおける資源評価の最近年の誤差と、推定できなかった割合
table:
  evaluation: 管理方策評価の結果（{{ years | span }}年）。最初の2列は{{ numbers.target_year }}年に目標管理基準値を上回る確率。
