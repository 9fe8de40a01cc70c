figure:
  overview: >-
    {% if 'advice' in offers %}漁獲量、{{ term(measure) }}と管理基準値{{ '案' if proposed }}、および神戸プロット（大きな点は{{ numbers.last_year }}年）
    {%- else %}資源量指標値と各水準、および漁獲量と{{ '算定漁獲量' if proposed else 'ABC' }}{% endif %}
  catch_history: "{{ {'part': '漁獲量とその内訳', 'fleet': '漁業種類別漁獲量', 'area': '海域別漁獲量'}[divided_by] if divided_by else '漁獲量' }}の推移"
  catch_by_part: "{{ {'part': '漁獲量の内訳', 'fleet': '漁業種類別の漁獲量', 'area': '海域別の漁獲量'}[kind] }}"
  catch_at_age: 年齢別の漁獲尾数と漁獲量
  growth: "{% if curve %}成長曲線と{% endif %}年齢別体重{% if varies %}（全期間の平均と年別の値）{% endif %}"
  maturity: "{{ year }}年の年齢別成熟率"
  effort: 努力量の推移{{ '（単位は元のデータによる）' if not settings.report.units }}
  indices: 資源量指標値（平均を1とした）{% if intervals %}。帯は95%信頼区間。{% endif %}
  sum_of_products: 年齢別漁獲尾数と体重の積の合計の、漁獲量に対する差
  borrowing: 体長組成または年齢組成を他の層で代用した漁獲量の割合
  cpue_steps: "{{ label(index) }}：説明変数を1つずつ加えたときの指標値"
  cpue_effects: "{{ label(index) }}：各説明変数の効果（リンク関数の尺度）と95%区間"
  cpue_residuals: "{{ label(index) }}：ランダム化分位点残差。左から、予測値との関係（等間隔に抽出）、年別の分布（中央値、四分位点、5～95%）、正規Q-Qプロット。"
  biomass: 資源量と漁獲割合の推移
  spawning_biomass: 親魚量と再生産成功率（親魚量1 kgあたりの{{ '天然' if stocked }}加入尾数）の推移。いずれも産卵年に対して示した。
  recruitment: "加入量（{{ ages[0] }}歳）の推移"
  f_at_age: 年齢別漁獲係数Fの推移
  natural_mortality: 自然死亡係数Mを変えたときの資源量、親魚量および加入量
  releases: 放流尾数と、各放流群の加入時に適用した混入率。混入率を仮定した年には点を示していない。
  spr: 漁獲がない場合に対する加入量あたり親魚量の割合（%SPR）の推移
  per_recruit: 現状の選択率における漁獲圧と加入量あたり漁獲量（YPR）および%SPRの関係
  stock_recruit: >-
    親魚量と{{ '天然' if stocked }}加入量の関係（再生産関係）。{{ '＋は放流由来を含む加入量。' if stocked }}帯は{{ '推定した' if not adopted else '提案された' if proposed else '採用された' }}再生産関係を平均として加入量の90%が含まれる範囲、数字は加入年。
  kobe: "MSYを実現する水準{{ 'の代替値' if proxy is defined and proxy }}に対する{{ term(measure) }}と漁獲圧の比（神戸プロット）。大きな点は{{ numbers.last_year }}年。"
  kobe_with_levels: 漁獲係数Fと漁獲割合Uによる神戸プロットと各管理基準値{{ '案' if proposed }}
  yield_curve: 平衡状態における平均{{ term(measure) }}と年齢別平均漁獲量の関係、および管理基準値{{ '案' if proposed }}
  candidates: 最小二乗法（L2）と最小絶対値法（L1）による再生産関係の候補
  curve_diagnostics: 本評価で推定した再生産関係の診断。年別の残差、bの尤度プロファイル（破線は95%水準）、ブートストラップによるaとb、各年を除いたときのb。
  tuning: 最近年のFの決め方による比較
  retrospective: レトロスペクティブ解析。各破線は用いたデータの最終年で終わる。
  index_fits: 指標値の観測値と予測値（観測値の平均を1とした）{{ '、および直近の各値を用いずに行った予測' if forecasts }}
  index_residuals: 指標値の残差（観測値と予測値の比の対数）
  bootstrap: "{{ (bootstrap.draws - bootstrap.failed_draws | length) | fixed }}回のブートストラップによる中央値と90%区間"
  profiles: "{{ numbers.last_year }}年のFの尤度プロファイル。破線より下が95%区間。"
  leave_out: "指標値を1つずつ除いたときの{{ numbers.last_year }}年の親魚量の変化"
  ridge: リッジペナルティλとレトロスペクティブバイアスの関係
  harvest_rule: "漁獲管理規則（左はF、右は漁獲量）{% if 'ages' in offers %}。漁獲量は平衡状態の年齢組成を仮定した値であり、各年の漁獲量はその年の年齢組成によって異なる。{% endif %}"
  fans: "漁獲管理規則（{{ rule(shown) }}）と現状の漁獲圧による将来予測{% if setup.scenarios | length > 1 %}（{{ scenario_name(scenario) }}）{% endif %}。太線は平均値、区間は90%予測区間。{{ '青の細線は個々の試行の例。' if paths }}{{ '過去の加入量は天然由来のみ。' if wild }}"
  alternatives: "基本の規則と代替規則による平均{{ term(measure) }}と平均漁獲量{% if setup.scenarios | length > 1 %}（{{ scenario_name('wild') }}）{% endif %}"
  index_levels: 資源量指標値と、漁獲管理規則の各水準に相当する値
  rule_curve: 資源量水準と、近年の平均漁獲量に乗じる係数の関係
  catch_and_abc: "漁獲量、近年の平均漁獲量および{{ numbers.abc_year }}年のABC"
