fits:
  residuals: >-
    観測値と推定値を{{ see_figure('fit_to_data') }}に示す。状態を推定するモデルは、誤っていてもデータによく沿うことがある。
    そのため、各観測値をそれ以前のデータによる予測とも比べた（{{ see_figure('one_step_residuals') }}）。
    モデルが正しければ、この残差は独立に標準正規分布に従う（{{ see_table('residual_tests') }}）。
  retrospective: >-
    直近の1～{{ settings.diagnostics.peels }}年分のデータを除いて再推定した{% if mohns_rho %}（{{ see_figure('fit_peels') }}、{{ see_table('mohns_rho') }}）{% endif %}。
    Mohnのρは、期間を縮めた<i>n</i>回の推定それぞれの最終年における量<i>X</i>の相対誤差の平均である。正の値は過大推定の傾向を表す。
  left_out: "結果が各指標値にどの程度依存するかを{{ see_figure('fit_left_out') }}に示す。"
  failed: "失敗した再推定は、図にも集計にも含めていない（{{ see_table('failed_refits') }}）。"
