fitted_parameter: パラメータ
fitted_value: 推定値
meaning: 意味
lower_95: "2.5%"
upper_95: "97.5%"
meaning_of:
  numbers_sd: 生残過程の標準偏差
  recruitment_sd: 加入量の標準偏差
  catch_sd: 漁獲尾数の標準偏差
  f_sd: Fの変化の標準偏差
  f_correlation: Fの年齢群間の相関ρ
  index_sd: 指標値の標準偏差
  q: 1尾または1トンあたりのq
  b: 指数b
