tuna:
  status: >-
    {{ numbers.last_year }}年の{{ term('sb') }}は{{ numbers.spawning_biomass_t }}{{ 'トン' if in_tonnes }}で、初期{{ term('sb') }}（漁獲がない場合の{{ term('sb') }}）の{{ numbers.depletion_percent }}%であり、
    直近5年間の動向は{{ text('text.verdict.' ~ tuna.trend) }}である。
    {{ numbers.current_years }}年の平均Fは%SPRで{{ numbers.spr_percent }}%に相当する。
    {% if tuna.f_over_fmsy %}このFはFmsyの{{ numbers.f_over_fmsy }}倍、{{ term('sb') }}はSBmsyの{{ numbers.sb_over_sbmsy }}倍である。
    {% else %}この選択率では平衡漁獲量がFとともに増え続けるため、Fmsyは定まらない。{% endif %}
  standing: >-
    {% if not tuna.targets_set %}回復目標は設定されていない。{% endif %}{% for target in tuna.targets if tuna.targets_set %}{% if loop.first %}{{ term('sb') }}は{% endif %}回復目標の{{ target.level_t | significant }}{{ 'トン' if in_tonnes }}
    {%- if not target.spawning_biomass_t %}（{{ text('terms.rebuilding_target', target=target) }}）{% endif %}
    {%- if tuna.spawning_biomass_t > target.level_t %}を上回{{ 'る。' if loop.last else 'り、' }}{% else %}を上回って{{ 'いない。' if loop.last else 'おらず、' }}{% endif %}{% endfor %}
  outlook: >-
    {% if tuna.future %}{% set ends = tuna.scenarios.values() | map(attribute='end.median_spawning_biomass_t') | list %}
    {%- if ends | length > 1 %}{{ ends | length }}通りのシナリオでの{{ tuna.future.last_year }}年の{{ term('sb') }}の中央値は{{ ends | min | significant }}～{{ ends | max | significant }}{{ 'トン' if in_tonnes }}である。
    {%- else %}将来予測での{{ tuna.future.last_year }}年の{{ term('sb') }}の中央値は{{ ends[0] | significant }}{{ 'トン' if in_tonnes }}である。{% endif %}{% endif %}
  summary: "{{ text('text.fishery.catch_summary') }}{{ text('text.tuna.status') }}{{ text('text.tuna.unit') }}"
  unit: "{% if not in_tonnes %}産卵量（SB）の単位はトンではなく、卵数や産仔数などモデル固有の単位である。{% endif %}"
  prospects: "{{ text('text.tuna.standing') }}{{ text('text.tuna.outlook') }}本資源ではABCを算定しない。"
  conclusion: "{{ text('text.tuna.status') }}{{ text('text.tuna.standing') }}{{ text('text.tuna.outlook') }}"
  console_status: "{{ numbers.last_year }}年の{{ term('sb') }}は{{ numbers.spawning_biomass_t }}{{ 'トン' if in_tonnes }}（初期{{ term('sb') }}の{{ numbers.depletion_percent }}%）、動向は{{ text('text.verdict.' ~ tuna.trend) }}{% if tuna.f_over_fmsy %}。{{ numbers.current_years }}年のFはFmsyの{{ numbers.f_over_fmsy }}倍{% endif %}"
  console_abc: "ABCなし：まぐろ類の資源には規則が定められていない。{{ text('text.tuna.outlook') }}"
  biology: >-
    モデルは{{ tuna.model.axes.age[0] }}歳から{{ tuna.model.axes.age[-1] }}歳以上までを扱い、雌雄を{{ '区別する' if tuna.two_sexes else '区別しない' }}（{{ see_figure('tuna_biology') }}）。
    {% set cycle = tuna.model.life_cycle %}{% if cycle.settlement_shares | length > 1 %}1年を{{ tuna.seasons }}期に分け、第{{ tuna.model.spawning_season }}期に産卵する。加入は成長の異なる複数の群に分かれ、その割合は{% for share in cycle.settlement_shares %}第{{ cycle.settlement_seasons[loop.index0] + 1 }}期が{{ share | percent }}%{{ 'である。' if loop.last else '、' }}{% endfor %}{% elif tuna.seasons > 1 %}1年を{{ tuna.seasons }}期に分け、第{{ tuna.model.spawning_season }}期に産卵し、{{ '翌年以降の' if tuna.model.recruitment_lag > 1 else '翌年の' if tuna.model.recruitment_lag }}第{{ tuna.model.life_cycle.recruitment_season + 1 }}期に加入する。{% elif tuna.model.recruitment_lag %}加入群は{{ tuna.model.recruitment_lag }}年前の親魚に由来する。{% endif %}{% if cycle.head_start | max > 1 %}加入量は期首ではなく、期の途中の加入時点の尾数である。{% endif %}
    {% if tuna.two_sexes %}加入量に占める雄の割合は{{ tuna.model.life_cycle.sex_shares[1] | percent }}%で、{{ term('sb') }}は雌のみの値である。{% endif %}
  catch: >-
    {{ text('text.fishery.catch_summary') }}漁獲量の推移を{{ see_figure('tuna_catch') }}と{{ see_table('catch') }}に、漁業別の内訳を{{ see_table('tuna_fleets') }}に示す。
    これらはモデルの漁獲尾数に体重を乗じた値である。
  method: >-
    資源尾数、漁獲尾数、生物パラメータには、{% if tuna.model.stock_synthesis %}Stock Synthesis {{ tuna.model.stock_synthesis.version }}により{% endif %}別途推定されたモデルの値を用いた。
    これらは既知として扱うため、{{ 'その推定の不確実性は、複数の推定結果から始める将来予測にのみ含まれる' if tuna.future and tuna.future.starts else '本書の結果にはその推定の不確実性が含まれない' }}。
    漁業別・期別・年齢別のFはBaranovの漁獲方程式により求めた（{{ see_appendix('tuna_methods') }}）。{{ text('text.tuna.unit') }}
    {% set file = tuna.model.stock_synthesis %}{% if file %}
    {% if file.unit_assumed %}出力ファイルには年齢別の産卵量の単位の記載がなく、値が体重{{ 'に近いため重量とみなした' if in_tonnes else 'と大きく異なるため重量とはみなさなかった' }}。{% endif %}
    {% if not tuna.against_stock_synthesis %}出力ファイルにはMSYの値がないため、管理基準値の照合は行っていない。{% endif %}
    {% if file.of_females %}モデルは雌雄を区別しないが、{{ term('sb') }}は雌の割合を乗じた値である。{% endif %}
    {% if file.young_maturity %}0歳魚の一部は成熟するが、{{ term('sb') }}はその年の加入前に数えるため0歳魚を含まない。{% endif %}
    {% if file.last_fecundity == 'benchmark' %}{{ numbers.last_year }}年の年齢別の産卵量の出力値はファイルの{{ term('sb') }}と一致しないため、一致する基準値計算用の値を用いた。{% endif %}
    {% if file.reweighed %}{{ listed(file.reweighed) }}では投棄魚の一部が生残するため、ファイルの死亡漁獲量に合うよう年齢別体重を調整した。{% endif %}{% endif %}
  stock_synthesis: >-
    本計算の値をStock Synthesisが出力した管理基準値と照合した（{{ see_table('tuna_stock_synthesis') }}）。
    {% set check = tuna.against_stock_synthesis %}{% if check.basis == 'printed' %}ファイルの基準値は単一の期間では再現できないため、ファイルが出力したF、体重、産卵量の平均値を用いた。
    {% else %}{{ {'stated': 'ファイルの記載に従い', 'set': '資源ファイルの設定に従い', 'found': 'ファイルには基準年の記載がないため、最もよく一致する期間として'}[check.basis] }}、{{ check.years | span }}年のF{% if check.biology_years != check.years %}と{{ check.biology_years | span }}年の生物パラメータ{% endif %}を用いた。{% endif %}
    {% if tuna.model.stock_synthesis.young_maturity %}この照合では、Stock Synthesisの平衡計算と同様に成熟した0歳魚を含めた。{% endif %}{{ text('text.tuna.gap.' ~ (check.reason or 'none')) }}本書の他の箇所は独自の対象期間を用いるため、この表の値とは異なることがある。
  gap:
    none: 4つの値はいずれも0.1%以内で一致した。
    not_the_peak: ファイルのSPRでの漁獲量と{{ term('sb') }}は0.1%以内で再現できた。ただしその点は本計算が求める死亡漁獲量の最大点ではない。ファイルはFmsyの代替値を用いたか、別の漁獲量を最大化したか、最大点の手前で探索を終えている。
    off_curve: ファイルのSBmsyは、そのSPRでの再生産曲線の平衡点と一致しない。{% if tuna.model.life_cycle.curve == 'survival' %}2026年1月より前のStock Synthesisは、生残率型の曲線の平衡点をβ = 1でのみ正しい式で求めていた。本計算の値は曲線そのものから求めた。{% endif %}
    biology: 初期{{ term('sb') }}が一致しないため、ファイルの基準値は、試したどの期間とも異なる生物パラメータまたは加入に基づいている。
    fishing: 初期{{ term('sb') }}と再生産曲線は一致するが、{{ term('sb') }}あたりの漁獲量が一致しない。混獲のFを固定した場合や投棄魚が生残する場合など、ファイルの基準値は異なる漁獲パターンに基づいている。
  history: >-
    {{ term('sb') }}は{{ tuna.highest.year }}年に最大（{{ tuna.highest.spawning_biomass_t | significant }}{{ 'トン' if in_tonnes }}）、{{ tuna.lowest.year }}年に最小（{{ tuna.lowest.spawning_biomass_t | significant }}{{ 'トン' if in_tonnes }}）となり、
    {{ numbers.last_year }}年は{{ numbers.spawning_biomass_t }}{{ 'トン' if in_tonnes }}であった（{{ see_figure('tuna_history') }}、{{ see_table('tuna_history') }}）。
    漁獲圧の指標には、各年のFでの加入量あたり{{ term('sb') }}を漁獲がない場合の値で割ったSPR*を用いる。
    {{ numbers.last_year }}年のSPR*は{{ tuna.last.spr | percent(1) }}%であり、全死亡係数Zが年間で均等とした場合は{{ tuna.last.spr_even | percent(1) }}%である。
  points: >-
    各対象期間の平均F（{{ see_figure('tuna_f_at_age') }}）を、同じ選択率での管理基準値（{{ see_figure('tuna_ypr') }}、{{ see_figure('tuna_spr') }}）と比較した（{{ see_table('tuna_f_ratios') }}）。
    厳密計算では期ごとに計算し、漁業別の漁獲物の体重を用いる。
    年単位の近似では産卵期から始まる1年ごとにFを求め、漁獲物にも産卵期の体重を用いる。
    {% for period in tuna.periods if period.annual_years != period.years %}この数え方では{{ numbers.last_year }}年が1年に満たないため、
    {% if period.annual_years %}{{ period.years | span }}年の近似には{{ period.annual_years | span }}年の値を用いた。{% else %}同年の近似は示さない。{% endif %}{% endfor %}
  msy: >-
    再生産関係にはモデルの{{ term('curve_' ~ tuna.model.life_cycle.curve) }}（スティープネス{{ '%.4g' % tuna.model.life_cycle.steepness }}、初期{{ term('sb') }}{{ numbers.unfished_t }}{{ 'トン' if in_tonnes }}）を用いた（{{ see_figure('tuna_equilibrium') }}）。
    {% if tuna.curves_differ %}これは{{ numbers.current_years }}年の生物パラメータでの値である。曲線の推定時の値は{{ tuna.model.life_cycle.fitted_unfished | significant }}{{ 'トン' if in_tonnes }}で、将来予測にはこちらを用いる。{% endif %}
    {% if tuna.model.life_cycle.regime %}管理基準値には{{ numbers.last_year }}年の加入レジームを含めていない。{% endif %}
    {% if tuna.f_over_fmsy %}{{ numbers.current_years }}年の選択率でのMSYは{{ numbers.msy_t }}トン、MSYを実現する{{ term('sb') }}は{{ numbers.smsy_t }}{{ 'トン' if in_tonnes }}である。{% endif %}
    {% if tuna.two_sexes %}Fmsyは雌雄合計の漁獲量を最大にするFであり、{{ see_table('tuna_msy') }}には雌の漁獲量を最大にするFでの値も示す。
    {% else %}計算方法別・対象期間別の値を{{ see_table('tuna_msy') }}に示す。{% endif %}Fmed、Flow、Fhighは再生産曲線によらず、過去の再生産成功率に基づく（{{ see_figure('tuna_median_line') }}）。
  targets: >-
    {{ text('text.tuna.standing') }}モデルの再生産曲線のもとで{{ term('sb') }}を{{ '各目標' if tuna.targets_set else '比較のための2つの水準' }}に維持するSPR*を{{ see_table('tuna_targets') }}に、
    {{ term('sb') }}と漁獲圧の推移{{ 'および将来予測の中央値と平均値' if tuna.future }}を{{ see_figure('tuna_status') }}に示す。
  projection: >-
    {{ tuna.future.first_year }}～{{ tuna.future.last_year }}年について、シナリオごとに{{ tuna.future.simulations | fixed }}回の試行で将来予測を行った。
    各漁業の期別・年齢別のFは、漁獲上限やシナリオによる変更がない限り、{{ tuna.future.f_years | span }}年の{{ '幾何' if tuna.future.f_mean == 'geometric' else '算術' }}平均とした。
    {% if tuna.future.starts %}試行は{{ tuna.future.starts | length }}通りの推定結果に重みに応じて配分した。資源尾数、F、生物パラメータ、再生産曲線、初期{{ term('sb') }}、{{ term('sb') }}の中央値には各推定結果の値を用い、その中では{% endif %}不確実性は加入量のみに与えた。
    {% if tuna.scenarios | length > 1 %}全シナリオの比較を{{ see_figure('tuna_scenarios') }}に示す。{% endif %}各{{ '回復目標' if tuna.targets_set else '水準' }}を上回る確率を{{ see_figure('tuna_chances') }}と{{ see_table('tuna_chance') }}に、予測の中央値と平均値を{{ see_table('tuna_median') }}に示す。
  scenario: >-
    {% if setup.resample_years %}加入量は{{ term('sb') }}によらず、{{ setup.resample_years | span }}年の値からリサンプリングした。
    {% else %}{% set regime = setup.regime if setup.regime is not none else 0 if setup.starts else tuna.model.life_cycle.regime %}加入量は{{ '各推定結果' if setup.starts else 'モデル' }}の再生産曲線に従い、対数標準偏差を{{ '各推定結果の値' if setup.starts and setup.own_sd else setup.sd | fixed(2) }}{% if setup.autocorrelation and not setup.starts %}、自己相関を{{ setup.autocorrelation | fixed(2) }}{% endif %}とした。{% if regime %}さらにレジームの効果として{{ (2.718281828 ** regime) | fixed(2) }}倍した。{% endif %}{% endif %}
    {% for year, count in setup.given_recruits.items() %}{{ year }}年の加入量は{{ (count / 1e4) | significant }}万尾とした。{% endfor %}
    {% for fleet, held in setup.changed_fleets.items() %}「{{ label(fleet) }}」の年齢別Fを変更し{{ '、漁獲量が変更前のFによる値と等しくなるよう毎年調整し' if held }}た（{{ see_figure('tuna_changed_fleet', scenario=name, fleet=fleet) }}）。{% endfor %}
    {% if setup.limits %}漁獲上限を適用した（{{ see_table('tuna_limits', scenario=name) }}）。{% for fleet in setup.fleets_without_limit %}「{{ label(fleet) }}」{{ 'には上限を設けていない。' if loop.last }}{% endfor %}{% else %}漁獲上限は設けていない。{% endif %}
    {{- setup.last_year }}年の{{ term('sb') }}の中央値は{{ setup.end.median_spawning_biomass_t | significant }}{{ 'トン' if in_tonnes }}（90%区間は{{ setup.end.p05_spawning_biomass_t | significant }}～{{ setup.end.p95_spawning_biomass_t | significant }}{{ 'トン' if in_tonnes }}、平均値は{{ setup.end.mean_spawning_biomass_t | significant }}{{ 'トン' if in_tonnes }}）、
    漁獲量の中央値は{{ setup.end.median_catch_t | significant }}トンである（{{ see_figure('tuna_fans', scenario=name) }}）。
  methods:
    f: >-
      <i>N</i>を資源尾数、<i>C</i>を漁獲尾数、<i>a</i>を年齢、<i>A</i>をプラスグループ、<i>y</i>を年とし、<i>Z</i> = <i>F</i> + <i>M</i>とする。
      期別・雌雄別に、その期の資源尾数、漁獲尾数、MからBaranovの漁獲方程式を解いてFを求め、漁獲尾数に比例して各漁業に配分した。
    survival: "年の変わり目には、各期の合計を<i>Z</i>として次式により加齢する。"
    per_recruit: >-
      同じ式で加入1尾の生涯を追い、全期・全漁業の漁獲量の合計を加入量あたり漁獲量（YPR）、産卵期の{{ '成熟魚の重量' if in_tonnes else '産卵量' }}の合計を加入量あたり{{ term('sb') }}（SPR）とした。
      {% if tuna.two_sexes %}雄の割合を<i>r</i>とすると、YPRは雌の値の(1&nbsp;−&nbsp;<i>r</i>)倍と雄の値の<i>r</i>倍の和、SPRは雌の値の(1&nbsp;−&nbsp;<i>r</i>)倍である。{% endif %}各管理基準値は対象期間のFの倍率として求めた。
      F0.1はYPRの傾きが原点の10分の1になるF、Fmaxは傾きが0になるFである。
      Fmed、Flow、Fhighは、SPRがそれぞれ再生産成功率の中央値、10パーセンタイル、90パーセンタイルの逆数になるFである。
    annual: >-
      年単位の近似はAkita and Ijima（2016、ISC/16/ALBWG-02/12）による。年級群ごとに産卵期から12か月間の漁獲尾数とMを合計してFを求め、対象期間で算術平均した。
    curve: >-
      スティープネスを<i>h</i>、初期加入量を<i>R</i><sub>0</sub>、初期{{ term('sb') }}を<i>S</i><sub>0</sub>とすると、次の再生産曲線の係数は<i>a</i> = 4<i>hR</i><sub>0</sub>/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>)、
      <i>b</i> = (5<i>h</i>&nbsp;−&nbsp;1)/((1&nbsp;−&nbsp;<i>h</i>)<i>S</i><sub>0</sub>)である。MSYは加入変動がない場合の平衡漁獲量の最大値とした。{% if tuna.model.life_cycle.curve == 'flat_topped' %}<i>S</i><sub>0</sub>を超えると加入量は<i>R</i><sub>0</sub>で一定となる。{% endif %}
    other_curve: >-
      {% set p = tuna.model.life_cycle.curve_parameters %}{% set curve = tuna.model.life_cycle.curve %}<i>d</i> = <i>S</i>/<i>S</i><sub>0</sub>とすると、{{ term('curve_' ~ curve) }}の再生産曲線は<i>R</i>/<i>R</i><sub>0</sub> = {% if curve == 'ricker' %}<i>d</i>·exp({{ '%.4g' % p[0] }}(1&nbsp;−&nbsp;<i>d</i>)){% elif curve == 'survival' %}<i>d</i>·exp({{ '%.4g' % p[0] }}<i>z</i>(1&nbsp;−&nbsp;<i>d</i><sup>{{ '%.4g' % p[1] }}</sup>)), <i>z</i> = ln(<i>S</i><sub>0</sub>/<i>R</i><sub>0</sub>){% elif curve == 'ricker_power' %}<i>d</i>·exp(ln(5 × {{ '%.4g' % p[0] }})·((1&nbsp;−&nbsp;<i>d</i>)/0.8)<sup>{{ '%.4g' % p[1] }}</sup>), <i>d</i> ≤ 1{% elif curve == 'shepherd' %}<i>d</i>(1&nbsp;+&nbsp;<i>k</i>)/(1&nbsp;+&nbsp;<i>kd</i><sup>{{ '%.4g' % p[1] }}</sup>){% elif curve == 'hockey_stick' %}{{ '%.4g' % p[1] }} + {{ '%.4g' % (1 - p[1]) }}·min(<i>d</i>/{{ '%.4g' % p[0] }}, 1){% else %}1{% endif %}である。MSYは加入変動がない場合の平衡漁獲量の最大値とした。
    intensity: >-
      厳密なSPR*では、産卵までに実際にかかるZで生残を計算する。
      Z均等のSPR*はNakayama et al.（2018、ISC太平洋クロマグロ作業部会）によるもので、年間のZに産卵時期までの期間の割合（本資源では{{ tuna.model.life_cycle.spawning_time | fixed(2) }}）を乗じて生残を計算する。
    limits: >-
      将来予測では、漁業グループのサイズ区分別の漁獲量が上限を超える年には、該当する年齢のFを全期にわたり同じ率で引き下げ、漁獲量を上限に合わせた。
      各漁業は同じ資源を漁獲するため、すべての上限を同時に解いた。乱数のシードは全シナリオで共通（{{ tuna.future.seed }}）である。
flow:
  read_tuna_model: {name: 推定済みのモデル, detail: "{{ numbers.first_year }}～{{ numbers.last_year }}年の漁業別・期別・年齢別F"}
  summarise_tuna: {name: 資源の推移, detail: "漁獲量、{{ term('sb') }}、加入量、SPR*"}
  compute_tuna_points: {name: 管理基準値, detail: "YPR、SPRとMSY"}
  project_fleets: {name: 将来予測, detail: "漁業別・期別に{{ tuna.future.last_year }}年まで"}
