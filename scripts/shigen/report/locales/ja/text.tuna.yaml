tuna:
  status: >-
    {{ numbers.last_year }}年の親魚量は{{ numbers.spawning_biomass_t }}トンで、初期親魚量（漁獲がない場合の親魚量）の{{ numbers.depletion_percent }}%であり、
    直近5年間の動向は{{ text('text.verdict.' ~ tuna.trend) }}である。
    {{ numbers.current_years }}年の平均Fは%SPRで{{ numbers.spr_percent }}%に相当する。
    {% if tuna.f_over_fmsy %}このFはFmsyの{{ numbers.f_over_fmsy }}倍、親魚量はSBmsyの{{ numbers.sb_over_sbmsy }}倍である。
    {% else %}この選択率では平衡漁獲量がFとともに増え続けるため、Fmsyは定まらない。{% endif %}
  standing: >-
    {% for target in tuna.targets %}{{ '親魚量は' if loop.first }}回復目標の{{ target.level_t | significant }}トン
    {%- if not target.spawning_biomass_t %}（{{ text('terms.rebuilding_target', target=target) }}）{% endif %}
    {%- if tuna.spawning_biomass_t > target.level_t %}を上回{{ 'る。' if loop.last else 'り、' }}{% else %}を上回って{{ 'いない。' if loop.last else 'おらず、' }}{% endif %}{% endfor %}
  outlook: >-
    {% if tuna.future %}{% set ends = tuna.scenarios.values() | map(attribute='end.median_spawning_biomass_t') | list %}
    {%- if ends | length > 1 %}{{ ends | length }}通りのシナリオでの{{ tuna.future.last_year }}年の親魚量の中央値は{{ ends | min | significant }}～{{ ends | max | significant }}トンである。
    {%- else %}将来予測での{{ tuna.future.last_year }}年の親魚量の中央値は{{ ends[0] | significant }}トンである。{% endif %}{% endif %}
  summary: "{{ text('text.fishery.catch_summary') }}{{ text('text.tuna.status') }}"
  prospects: "{{ text('text.tuna.standing') }}{{ text('text.tuna.outlook') }}本資源ではABCを算定しない。"
  conclusion: "{{ text('text.tuna.status') }}{{ text('text.tuna.standing') }}{{ text('text.tuna.outlook') }}"
  console_status: "{{ numbers.last_year }}年の親魚量は{{ numbers.spawning_biomass_t }}トン（初期親魚量の{{ numbers.depletion_percent }}%）、動向は{{ text('text.verdict.' ~ tuna.trend) }}{% if tuna.f_over_fmsy %}。{{ numbers.current_years }}年のFはFmsyの{{ numbers.f_over_fmsy }}倍{% endif %}"
  console_abc: "ABCなし：まぐろ類の資源には規則が定められていない。{{ text('text.tuna.outlook') }}"
  biology: >-
    モデルは{{ tuna.model.axes.age[0] }}歳から{{ tuna.model.axes.age[-1] }}歳以上までを扱い、雌雄を{{ '区別する' if tuna.two_sexes else '区別しない' }}（{{ see_figure('tuna_biology') }}）。
    {% if tuna.seasons > 1 %}1年を{{ tuna.seasons }}期に分け、第{{ tuna.model.spawning_season }}期に産卵し、{{ '翌年以降の' if tuna.model.recruitment_lag > 1 else '翌年の' if tuna.model.recruitment_lag }}第{{ tuna.model.life_cycle.recruitment_season + 1 }}期に加入する。{% endif %}
    {% if tuna.two_sexes %}加入量に占める雄の割合は{{ tuna.model.life_cycle.sex_shares[1] | percent }}%で、親魚量は雌のみの値である。{% endif %}
  catch: >-
    {{ text('text.fishery.catch_summary') }}漁獲量の推移を{{ see_figure('tuna_catch') }}と{{ see_table('catch') }}に、漁業別の内訳を{{ see_table('tuna_fleets') }}に示す。
    これらはモデルの漁獲尾数に体重を乗じた値である。
  method: >-
    資源尾数、漁獲尾数、生物パラメータには、{% if tuna.model.stock_synthesis %}Stock Synthesis {{ tuna.model.stock_synthesis.version }}により{% endif %}別途推定されたモデルの値を用いた。
    これらは既知として扱うため、本書の結果にはその推定の不確実性が含まれない。
    漁業別・期別・年齢別のFはBaranovの漁獲方程式により求めた（{{ see_appendix('tuna_methods') }}）。
  stock_synthesis: >-
    本計算の値をStock Synthesisが出力した管理基準値と照合した（{{ see_table('tuna_stock_synthesis') }}）。
    {% if not tuna.against_stock_synthesis.years_stated %}出力ファイルには基準年の記載がないため、最終年と仮定した。{% endif %}
  history: >-
    親魚量は{{ tuna.highest.year }}年に最大（{{ tuna.highest.spawning_biomass_t | significant }}トン）、{{ tuna.lowest.year }}年に最小（{{ tuna.lowest.spawning_biomass_t | significant }}トン）となり、
    {{ numbers.last_year }}年は{{ numbers.spawning_biomass_t }}トンであった（{{ see_figure('tuna_history') }}、{{ see_table('tuna_history') }}）。
    漁獲圧の指標には、各年のFでの加入量あたり親魚量を漁獲がない場合の値で割ったSPR*を用いる。
    {{ numbers.last_year }}年のSPR*は{{ tuna.last.spr | percent(1) }}%であり、全死亡係数Zが年間で均等とした場合は{{ tuna.last.spr_even | percent(1) }}%である。
  points: >-
    各対象期間の平均F（{{ see_figure('tuna_f_at_age') }}）を、同じ選択率での管理基準値（{{ see_figure('tuna_ypr') }}、{{ see_figure('tuna_spr') }}）と比較した（{{ see_table('tuna_f_ratios') }}）。
    厳密計算では期ごとに計算し、漁業別の漁獲物の体重を用いる。
    年単位の近似では産卵期から始まる1年ごとにFを求め、漁獲物にも産卵期の体重を用いる。
    {% for period in tuna.periods if period.annual_years != period.years %}この数え方では{{ numbers.last_year }}年が1年に満たないため、
    {% if period.annual_years %}{{ period.years | span }}年の近似には{{ period.annual_years | span }}年の値を用いた。{% else %}同年の近似は示さない。{% endif %}{% endfor %}
  msy: >-
    再生産関係にはモデルのベバートン・ホルト型（スティープネス{{ '%.4g' % tuna.model.life_cycle.steepness }}、初期親魚量{{ numbers.unfished_t }}トン）を用いた（{{ see_figure('tuna_equilibrium') }}）。
    {% if tuna.f_over_fmsy %}{{ numbers.current_years }}年の選択率でのMSYは{{ numbers.msy_t }}トン、MSYを実現する親魚量は{{ numbers.smsy_t }}トンである。{% endif %}
    {% if tuna.two_sexes %}Fmsyは雌雄合計の漁獲量を最大にするFであり、{{ see_table('tuna_msy') }}には雌の漁獲量を最大にするFでの値も示す。
    {% else %}計算方法別・対象期間別の値を{{ see_table('tuna_msy') }}に示す。{% endif %}Fmed、Flow、Fhighは再生産曲線によらず、過去の再生産成功率に基づく（{{ see_figure('tuna_median_line') }}）。
  targets: >-
    {{ text('text.tuna.standing') }}モデルの再生産曲線のもとで親魚量を各目標に維持するSPR*を{{ see_table('tuna_targets') }}に、
    親魚量と漁獲圧の推移{{ 'および将来予測の中央値' if tuna.future }}を{{ see_figure('tuna_status') }}に示す。
  projection: >-
    {{ tuna.future.first_year }}～{{ tuna.future.last_year }}年について、シナリオごとに{{ tuna.future.simulations | fixed }}回の試行で将来予測を行った。
    各漁業の期別・年齢別のFは、漁獲上限やシナリオによる変更がない限り、{{ tuna.future.f_years | span }}年の{{ '幾何' if tuna.future.f_mean == 'geometric' else '算術' }}平均とした。
    不確実性は加入量のみに与えた。各回復目標を上回る確率を{{ see_figure('tuna_chances') }}と{{ see_table('tuna_chance') }}に、予測の中央値を{{ see_table('tuna_median') }}に示す。
  scenario: >-
    {% if setup.resample_years %}加入量は親魚量によらず、{{ setup.resample_years | span }}年の値からリサンプリングした。
    {% else %}加入量はモデルの再生産曲線に従い、対数標準偏差を{{ setup.sd | fixed(2) }}とした。{% endif %}
    {% for year, count in setup.given_recruits.items() %}{{ year }}年の加入量は{{ (count / 1e4) | significant }}万尾とした。{% endfor %}
    {% for fleet, held in setup.changed_fleets.items() %}「{{ label(fleet) }}」の年齢別Fを変更し{{ '、漁獲量が変更前のFによる値と等しくなるよう毎年調整し' if held }}た。{% endfor %}
    {% if setup.limits %}漁獲上限を適用した（{{ see_table('tuna_limits', scenario=name) }}）。{% for fleet in setup.fleets_without_limit %}「{{ label(fleet) }}」{{ 'には上限を設けていない。' if loop.last }}{% endfor %}{% else %}漁獲上限は設けていない。{% endif %}
    {{- setup.last_year }}年の親魚量の中央値は{{ setup.end.median_spawning_biomass_t | significant }}トン（90%区間は{{ setup.end.p05_spawning_biomass_t | significant }}～{{ setup.end.p95_spawning_biomass_t | significant }}トン）、
    漁獲量の中央値は{{ setup.end.median_catch_t | significant }}トンである（{{ see_figure('tuna_fans', scenario=name) }}）。
  methods:
    f: >-
      <i>N</i>を資源尾数、<i>C</i>を漁獲尾数、<i>a</i>を年齢、<i>A</i>をプラスグループ、<i>y</i>を年とし、<i>Z</i> = <i>F</i> + <i>M</i>とする。
      期別・雌雄別に、その期の資源尾数、漁獲尾数、MからBaranovの漁獲方程式を解いてFを求め、漁獲尾数に比例して各漁業に配分した。
    survival: "年の変わり目には、各期の合計を<i>Z</i>として次式により加齢する。"
    per_recruit: >-
      同じ式で加入1尾の生涯を追い、全期・全漁業の漁獲量の合計を加入量あたり漁獲量（YPR）、産卵期の成熟魚の重量の合計を加入量あたり親魚量（SPR）とした。
      {% if tuna.two_sexes %}雄の割合を<i>r</i>とすると、YPRは雌の値の(1&nbsp;−&nbsp;<i>r</i>)倍と雄の値の<i>r</i>倍の和、SPRは雌の値の(1&nbsp;−&nbsp;<i>r</i>)倍である。{% endif %}各管理基準値は対象期間のFの倍率として求めた。
      F0.1はYPRの傾きが原点の10分の1になるF、Fmaxは傾きが0になるFである。
      Fmed、Flow、Fhighは、SPRがそれぞれ再生産成功率の中央値、10パーセンタイル、90パーセンタイルの逆数になるFである。
    annual: >-
      年単位の近似はAkita and Ijima（2016、ISC/16/ALBWG-02/12）による。年級群ごとに産卵期から12か月間の漁獲尾数とMを合計してFを求め、対象期間で算術平均した。
    curve: >-
      スティープネスを<i>h</i>、初期加入量を<i>R</i><sub>0</sub>、初期親魚量を<i>S</i><sub>0</sub>とすると、次の再生産曲線の係数は<i>a</i> = 4<i>hR</i><sub>0</sub>/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>)、
      <i>b</i> = (5<i>h</i>&nbsp;−&nbsp;1)/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>)である。MSYは加入変動がない場合の平衡漁獲量の最大値とした。
    intensity: >-
      厳密なSPR*では、産卵までに実際にかかるZで生残を計算する。
      Z均等のSPR*はNakayama et al.（2018、ISC太平洋クロマグロ作業部会）によるもので、年間のZに産卵時期までの期間の割合（本資源では{{ tuna.model.life_cycle.spawning_time | fixed(2) }}）を乗じて生残を計算する。
    limits: >-
      将来予測では、漁業グループのサイズ区分別の漁獲量が上限を超える年には、該当する年齢のFを全期にわたり同じ率で引き下げ、漁獲量を上限に合わせた。
      各漁業は同じ資源を漁獲するため、すべての上限を同時に解いた。乱数のシードは全シナリオで共通（{{ tuna.future.seed }}）である。
flow:
  read_tuna_model: {name: 推定済みのモデル, detail: "{{ numbers.first_year }}～{{ numbers.last_year }}年の漁業別・期別・年齢別F"}
  summarise_tuna: {name: 資源の推移, detail: "漁獲量、親魚量、加入量、SPR*"}
  compute_tuna_points: {name: 管理基準値, detail: "YPR、SPR、MSYと回復目標"}
  project_fleets: {name: 将来予測, detail: "漁業別・期別に{{ tuna.future.last_year }}年まで"}
