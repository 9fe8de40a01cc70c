title: >-
  {% set fiscal = cover.get('assessment_year') or 0 -%}
  {% if fiscal >= 2019 %}令和{{ fiscal - 2018 if fiscal > 2019 else '元' }}（{{ fiscal }}）年度
  {%- elif fiscal >= 1989 %}平成{{ fiscal - 1988 if fiscal > 1989 else '元' }}（{{ fiscal }}）年度
  {%- elif fiscal %}{{ fiscal }}年度{% endif %}{{ stock_name }}の資源評価
figure: "図{{ number }}"
table: "表{{ number }}"
supplementary_figure: "補足図{{ number }}"
supplementary_table: "補足表{{ number }}"
appendix: "補足資料{{ number }}"
range: "{{ first }}{% if count > 1 %}{{ '、' if count == 2 else '～' }}{{ last }}{% endif %}"
chart_of: "横軸が{{ x }}、縦軸が{{ y }}"
alt_text: "{{ axes | join('／') }}のグラフ。{{ caption }}"

summary: 要約
contents: 目次
warnings: 本評価に関わる注意点
remarks: データと推定に関する備考
data: データセット
ecology: 生態
biology: 評価に用いた成長と成熟
fishery: 漁業の状況
fishery_overview: 漁業の概要
catch: 漁獲量の推移
effort: 漁獲努力量
status: 資源の状態
method: 資源評価の方法
indices: 資源量指標値の推移
biomass_and_f: 資源量と漁獲圧の推移
hatchery: 種苗放流と加入量
per_recruit: YPR、SPRおよび現状の漁獲圧
stock_recruit: 再生産関係
msy: MSYを実現する水準
level_and_trend: 資源の水準・動向および漁獲圧の水準
index_level: 資源量水準
abc: 生物学的許容漁獲量
conclusion: 資源評価のまとめ
comments: その他
references: 引用文献

flow: 資源評価の流れ
methods: 計算方法、モデル診断および年齢別の結果
catch_at_age: 標本による年齢別漁獲尾数の推定
sum_of_products: 年齢別漁獲尾数と漁獲量の照合
vpa: コホート解析
checklist: モデル診断の一覧
index_fits: 指標値への当てはまり
retrospective: レトロスペクティブ解析
sensitivity: 感度分析
uncertainty: 推定の不確実性
hatchery_recruits: 天然由来と放流由来の加入量
per_recruit_methods: YPRとSPRの解析
at_age: 年齢別の生物パラメータと結果
cpue: CPUEの標準化
reference_points: 管理基準値
levels: 目標管理基準値、限界管理基準値および禁漁水準
candidates: 再生産関係の候補
projections: 将来予測
harvest_rule: 漁獲管理規則
scenario: "将来予測：{{ scenario_name(scenario) }}"
performance: 各漁獲方策のパフォーマンス
review: 管理基準値の見直しの要否
projection_methods: 将来予測の方法と設定
summary_tables: 各種パラメータと評価結果の概要
index_rule: 2系資源の漁獲管理規則
provenance: 作成履歴

workbook:
  contents: 目次
  panel: パネル
  series: 系列
  x_axis: 横軸
  x: x
  y_axis: 縦軸
  y: y
  y_upper: 区間の上端
  point_label: ラベル
