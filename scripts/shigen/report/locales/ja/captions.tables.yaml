table:
  headline: MSY{{ 'の代替値' if proxy }}、資源の状態およびABC
  index_headline: 資源の状態とABC
  recent_years: 近年の推定値と将来予測{% if not proposed %}（{{ numbers.abc_year }}年から{{ rule(advice.rule) }}）{% endif %}
  sources: データとその出典
  catch: "漁獲量の推移（{{ unit }}）"
  indices: 資源量指標値
  sampling: 年別の標本数と、体長組成または年齢組成を代用した漁獲量の割合
  catch_cv: 標本抽出による年齢別漁獲尾数の変動係数（%）
  cpue_models: >-
    {{ label(index) }}：{% if selection == 'none' %}当てはめたモデル{% else %}{{ selection | upper }}による上位のモデル（各部分につき{{ most }}個まで）。
    網掛けは選択したモデル、Δはそれとの差。{% endif %}
  cpue_index: "{{ label(index) }}：指標値（平均を1とした）と95%信頼区間"
  results: 資源解析結果。漁獲割合には年齢別漁獲尾数と体重の積を用いており、漁獲量とはわずかに異なる場合がある。
  hatchery: 放流尾数と、各年の放流群が加入したときの加入量
  biology: "{{ numbers.last_year }}年の年齢別の生物パラメータ"
  biology_by_year: "年別・年齢別の{{ term(quantity) }}{% if unit %}（{{ unit }}）{% endif %}"
  catch_at_age: "年齢別漁獲尾数（{{ unit }}）"
  f_at_age: 年齢別漁獲係数F
  numbers_at_age: "年齢別資源尾数（{{ unit }}）"
  biomass_at_age: "年齢別資源量（{{ unit }}）"
  checklist: モデル診断の一覧。目安はshigen独自のものであり、網掛けは目安を満たさない項目。
  index_parameters: 指標値のパラメータ。qは対象とする魚1尾あたり、または1トンあたりの指標値。
  index_diagnostics: 指標値ごとの残差の検定と予測力。p値はLjung-Box検定とShapiro-Wilk検定による。MASEが1未満なら、直前の値を用いるよりもコホート解析の予測が優れる。
  mohns_rho: Mohnのρ
  sensitivity: "仮定を変えたときの{{ numbers.last_year }}年の推定値"
  per_recruit: 加入量あたりの解析による基準値{% if gaps %}。「–」のみの行は、その基準に達するFがないことを示す。{% endif %}
  benchmark: 管理基準値と将来予測に用いた年齢別の設定。選択率は最大値を1とした。
  levels: 本評価で推定した各水準と、シミュレーションによる標準誤差
  candidates: >-
    再生産関係の候補。網掛けは本評価で選択したもの{% if 'stock_recruit' in benchmark.adopted %}（将来予測には用いていない）{% endif %}。L2は最小二乗法、L1は最小絶対値法。
    最適解が複数ある場合は残差平方和が最小のものを示し、端点にある場合はデータが曲線の増加部分か一定の部分の一方しか含まない。
    aの単位は尾/kg、bの単位はホッケー・スティック型ではトン、他では1/トン、hはスティープネス。{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %}クッシング型のbは指数で、aは親魚量1トンでの値である。γは所与の値で、シェパード型では指数、平滑化ホッケー・スティック型では平滑化の幅（トン）である。{% endif %}
    二段階の自己相関は当てはめの後に推定するため、AICcを変えない。
  candidate_points: 本評価の選択率と生物パラメータのもとで各候補から得られる管理基準値。各{{ simulations | fixed }}回の試行によるため、他の表の推定値とはシミュレーションの誤差だけ異なる。{% if gaps %}「–」はその基準値が定まらないことを示す。{% endif %}
  curve_intervals: 本評価で推定した再生産関係のパラメータ、ブートストラップによる90%区間およびジャックナイフによる範囲
  curve_parameters: >-
    再生産関係のパラメータ。L2は最小二乗法、L1は最小絶対値法。bの単位はホッケー・スティック型ではトン、他では1/トン。{% if curve_count > 3 or benchmark.in_use.stock_recruit | rejectattr('curve', 'in', ['hockey_stick', 'beverton_holt', 'ricker']) | list %}クッシング型のbは指数で、aは親魚量1トンでの値である。γは所与の値で、シェパード型では指数、平滑化ホッケー・スティック型では平滑化の幅（トン）である。{% endif %}
  reference_points: 管理基準値{% if benchmark.adopted %}。「推定値」は{{ '提案' if proposed else '採用' }}された再生産関係と設定による本評価の計算値、「本評価のみ」はそれらを用いない計算値。{% endif %}
  last_year: "{{ numbers.last_year }}年の資源の状態"
  projection: >-
    {{ {'p_above_target': term(measure) ~ 'が目標管理基準値を上回る確率', 'p_above_limit': term(measure) ~ 'が限界管理基準値を上回る確率',
    'mean_spawning_biomass_t': '平均親魚量', 'mean_biomass_t': '平均資源量', 'mean_catch_t': '平均漁獲量'}[quantity] }}（{{ unit }}）{{ text('captions.table.of_scenario', scenario=scenario) }}
  first_managed_year: 各漁獲方策による{{ numbers.abc_year }}年の漁獲量{{ text('captions.table.of_scenario', scenario=scenario) }}
  target_year: "{{ numbers.target_year }}年の{{ term(measure) }}と、各基準値を上回る確率{{ text('captions.table.of_scenario', scenario=scenario) }}"
  performance: >-
    各漁獲方策のリスク{{ text('captions.table.of_scenario', scenario=advice.recruitment) }}。{{ short }}年は基本指針の短期に当たり、{{ long }}年は目標年までの期間である。下回る確率は、期間内に一度でも下回る確率。
    {% if close %}管理目標をわずかに下回る確率は、四捨五入により目標と同じ値になることがある。{% endif %}
  review: 管理基準値を期間内に見直す条件
  projection_settings: 将来予測の設定
  index_levels: 資源量指標値と資源量水準の推移
  input_digests: 本報告書の作成に用いたファイル
  of_scenario: "{% if setup.scenarios | length > 1 %}：{{ scenario_name(scenario) }}{% endif %}"
  scenarios: 加入のシナリオの比較。漁獲量と{{ term(measure) }}は平均値。
  performance_catch: >-
    各漁獲方策の漁獲量{{ text('captions.table.of_scenario', scenario=advice.recruitment) }}。平均年変動は、連続する2年の漁獲量の差をその平均で割った値の平均である。
    {{ numbers.abc_year }}年への変化を含み、禁漁への移行は200%となる。
