table:
  headline: MSY、資源の状態およびABC
  index_headline: 資源の状態とABC
  recent_years: "近年の推定値と、将来予測の平均値（{{ numbers.abc_year }}年から{{ rule(advice.rule) }}）"
  sources: データとその出典
  catch: "漁獲量の推移（{{ unit }}）"
  indices: 資源量指標値
  sampling: 年別の標本数と、体長組成または年齢組成を代用した漁獲量の割合
  catch_cv: 標本抽出による年齢別漁獲尾数の変動係数（%）
  cpue_models: >-
    {{ label(index) }}：{% if selection == 'none' %}当てはめたモデル{% else %}{{ selection | upper }}による上位のモデル（各部分につき{{ most }}個まで）。
    網掛けは選択したモデル、Δはそれとの差。{% endif %}
  cpue_index: "{{ label(index) }}：指標値（平均を1とした）と95%信頼区間"
  results: 資源解析の結果。漁獲量は年齢別漁獲尾数と体重の積の合計であり、統計値とはわずかに異なることがある。
  hatchery: 放流尾数と、各年の放流群が加入したときの加入量
  biology: "{{ numbers.last_year }}年の年齢別の生物パラメータ"
  biology_by_year: "年別・年齢別の{{ term(quantity) }}{% if unit %}（{{ unit }}）{% endif %}"
  catch_at_age: "年齢別漁獲尾数（{{ unit }}）"
  f_at_age: 年齢別漁獲係数F
  numbers_at_age: "年齢別資源尾数（{{ unit }}）"
  biomass_at_age: "年齢別資源量（{{ unit }}）"
  checklist: モデル診断の一覧。網掛けは注意を要する項目。
  index_parameters: 指標値のパラメータ。qは対象とする魚1尾あたり、または1トンあたりの指標値。
  index_diagnostics: 指標値ごとの残差の検定と予測力。p値はLjung-Box検定とShapiro-Wilk検定による。MASEが1未満なら、直前の値を用いるよりもコホート解析の予測が優れる。
  mohns_rho: Mohnのρ
  sensitivity: "仮定を変えたときの{{ numbers.last_year }}年の推定値"
  per_recruit: 加入量あたりの解析による基準値。「–」はその基準に達するFがないことを示す。
  benchmark: 管理基準値と将来予測に用いた年齢別の設定
  levels: 本評価で推定した各水準と、シミュレーションによる標準誤差
  candidates: >-
    再生産関係の候補。網掛けは本評価で選択したもの。aの単位は尾/kg、bの単位はホッケー・スティック型ではトン、他では1/トン、hはスティープネス。{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %}クッシング型のbは指数で、aは親魚量1トンでの値である。γは所与の値で、シェパード型では指数、平滑化ホッケー・スティック型では平滑化の幅（トン）である。{% endif %}
    二段階の自己相関は当てはめの後に推定するため、AICcを変えない。
  candidate_points: "本評価の選択率と生物パラメータのもとで各候補から得られる管理基準値（各{{ simulations | fixed }}回の試行）。「–」はその基準値が定まらないことを示す。"
  curve_intervals: 本評価で推定した再生産関係のパラメータ、ブートストラップによる90%区間およびジャックナイフによる範囲
  curve_parameters: >-
    再生産関係のパラメータ。bの単位はホッケー・スティック型ではトン、他では1/トン。{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %}クッシング型のbは指数で、aは親魚量1トンでの値である。γは所与の値で、シェパード型では指数、平滑化ホッケー・スティック型では平滑化の幅（トン）である。{% endif %}
  reference_points: 管理基準値{% if benchmark.adopted %}。「推定値」は合意された再生産関係と設定による本評価の計算値、「本評価のみ」は合意値を用いない計算値。{% endif %}
  last_year: "{{ numbers.last_year }}年の資源の状態"
  projection: >-
    {{ {'p_above_target': term(measure) ~ 'が目標管理基準値を上回る確率', 'p_above_limit': term(measure) ~ 'が限界管理基準値を上回る確率',
    'mean_spawning_biomass_t': '平均親魚量', 'mean_biomass_t': '平均資源量', 'mean_catch_t': '平均漁獲量'}[quantity] }}（{{ unit }}）：{{ scenario_name(scenario) }}
  first_managed_year: "各規則による{{ numbers.abc_year }}年の漁獲量（{{ scenario_name(advice.recruitment) }}）"
  target_year: "{{ numbers.target_year }}年の{{ term(measure) }}と、各基準値を上回る確率（{{ scenario_name(scenario) }}）"
  performance: >-
    短期（{{ short }}年）と長期（{{ long }}年）における各規則のパフォーマンス。{{ numbers.target_year }}年に目標管理基準値を上回る確率（%）、
    限界管理基準値または禁漁水準を一度でも下回る確率（%）、平均漁獲量（{{ unit }}）、漁獲量の平均年変動（%）、および長期に限界管理基準値を下回る年の割合（%）。
  review: 合意値を期間内に見直す条件
  projection_settings: 将来予測の設定
  index_levels: 資源量指標値と資源量水準の推移
  input_digests: 本報告書の作成に用いたファイル
  steps: 実行した工程、乱数シードおよびコードのハッシュ値の先頭
