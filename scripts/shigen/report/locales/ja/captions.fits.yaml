figure:
  fit_to_data: 観測値とモデルの推定値（観測値の平均で規格化）
  one_step_residuals: 一期先予測残差（標準偏差単位）。モデルが正しければ約95%が点線の間に入る。
  fit_peels: レトロスペクティブ解析。破線は各データの最終年まで。帯は全期間の推定の95%信頼区間。
  fit_left_out: 指標値を一つずつ除いた推定。帯はすべてを用いた推定の95%信頼区間。
table:
  residual_tests: 一期先予測残差の検定。p値はt検定、Ljung-Box検定、Shapiro-Wilk検定による。
  failed_refits: 失敗した再推定
