figure:
  forecasts: 各過去時点（白丸）から実際の漁獲量のもとで予測した親魚量と、その時点でのABC
  by_assessment: 評価年度別の推定値。点は各評価の最終年を示す。
  changes: 過去の評価（A）から本評価（B）までの変化。各棒の番号は変更内容の表の段階に対応する。縦軸は0から始まらない。
table:
  forecasts: 親魚量とABCのレトロスペクティブ予測と、全データによる値
  by_assessment: "評価年度別の各年の{{ term(quantity) }}（{{ unit }}）"
  past_advice: 過去のABC・TACと実漁獲量
  last_projection: "{{ year }}年度評価の将来予測（ABCの算定に用いた規則での平均値）と本評価の推定値"
  changes: 各変更後の結果と、直前の段階からの変化率
