figure:
  production_overview: "漁獲量、資源量（95%信頼区間と管理基準値）、神戸プロット（大きい点は{{ numbers.last_year }}年）"
  production_history: 年初の資源量とF、およびそれぞれの管理基準値に対する比
  production_curves: 各形状の余剰生産曲線。点は各年の資源量の変化に漁獲量を加えたもの。
  production_shapes: 各形状での推定と、本評価の95%信頼区間。ここでのBmsyとFmsyは過程誤差を考慮しない。
  production_priors: 事前分布と推定値（対数目盛）。二つの曲線が似ていれば、データからの情報は少ない。
  production_yield: 過程誤差のもとでの長期的な平均資源量と平均漁獲量の関係、および管理基準値
table:
  production_results: 年別の資源評価結果と95%信頼区間
  production_shapes: "各形状での推定値と{{ numbers.last_year }}年の資源状態{% if shape is string %}（網掛けは採用した形状）{% endif %}。ここでのm、Bmsy、Fmsyは過程誤差を考慮しない。"
  production_parameters: パラメータの推定値、95%信頼区間、事前分布。事前分布のsdは対数での値。ここでのm、Bmsy、Fmsyは過程誤差を考慮しない。
  production_points: 管理基準値、本評価での定義、およびシミュレーションによる標準誤差
