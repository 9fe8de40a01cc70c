forecasts: レトロスペクティブ予測
earlier: 過年度の資源評価との比較
by_assessment: 評価年度別の推定値
last_projection: 前回の将来予測と今回の推定値
past_advice: 過去のABC・TACと漁獲量
changes: 評価結果の変化の要因
