figure:
  tuna_overview: "漁獲量、{{ term('sb') }}と{{ '回復目標' if tuna.targets_set else '比較のための水準' }}、および{{ term('sb') }}と漁獲圧の関係。大きい点は{{ numbers.last_year }}年で、上ほど漁獲圧が高い。"
  tuna_biology: "{{ year }}年の年齢別の産卵期の体重、{{ '成熟率' if in_tonnes else '産卵量' }}、自然死亡係数{{ '（最初の加入群）' if 'settlement' in tuna.model.axes }}。{{ '最若齢のMは加入後の期間の値。' if tuna.model.life_cycle.recruitment_season }}"
  tuna_catch: 漁業別漁獲量の推移。
  tuna_history: "{{ term('sb') }}、加入量、漁獲圧の推移。SPR*が低いほど漁獲圧が高い。"
  tuna_f_at_age: "各対象期間の{{ '雌雄別・' if tuna.two_sexes }}年齢別の平均F（全漁業の合計）。"
  tuna_ypr: "Fと加入量あたり漁獲量（YPR）の関係。記号は{{ numbers.current_years }}年のもの。"
  tuna_spr: "Fと%SPRの関係。記号は{{ numbers.current_years }}年のもの。"
  tuna_equilibrium: "再生産曲線、各年の加入量と置換線、および平衡漁獲量。{{ numbers.current_years }}年のFを用いた厳密計算による。"
  tuna_median_line: "{{ term('sb') }}と加入量の関係。直線は再生産成功率の中央値（Fmed）、10パーセンタイル（Flow）、90パーセンタイル（Fhigh）を示す。"
  tuna_status: "{{ term('sb') }}と漁獲圧の{{ '推移と将来予測' if tuna.future else '推移' }}。縦線は各{{ '回復目標' if tuna.targets_set else '水準' }}の{{ term('sb') }}、横線はそれを維持するSPR*を示す。色の境界は初期{{ term('sb') }}の20%とそれを維持するSPR*。大きい点は{{ numbers.last_year }}年。{{ '軸の範囲は図ごとに異なる。' if tuna.scenarios | length > 1 }}"
  tuna_fans: "「{{ label(scenario) }}」での加入量、{{ term('sb') }}、漁獲量、SPR*。細線は個々の試行の例。"
  tuna_scenarios: 全シナリオの加入量と{{ term('sb') }}。線は中央値、網掛けは90%区間。
  tuna_changed_fleet: "「{{ label(scenario) }}」での「{{ label(fleet) }}」の小型魚と大型魚の漁獲量。年齢別Fの変更前と変更後。線は中央値、網掛けは90%区間。"
  tuna_chances: "{{ term('sb') }}が各{{ '回復目標' if tuna.targets_set else '水準' }}を上回る確率。"
table:
  tuna_headline: 管理基準値と資源の状態（厳密計算）
  tuna_outcomes: シナリオ別の将来予測の結果
  tuna_history: 各年の{{ term('sb') }}、加入量、漁獲圧
  tuna_fleets: "漁業別の漁獲量（{{ numbers.current_years }}年の平均）"
  tuna_f_ratios: 各管理基準値に対する対象期間のFの比。1を超えると漁獲圧が基準値を上回る。「–」は該当するFが存在しないこと（FmaxとFmsyでは、探索した最大のFで漁獲量が最大になること）を示す。
  tuna_msy: 計算方法別・対象期間別のFmsyでの平衡値
  tuna_stock_synthesis: "Stock Synthesisが出力した管理基準値と、同じ条件での本計算の値"
  tuna_targets: "{{ '回復目標' if tuna.targets_set else '比較のための水準（目標ではない）' }}"
  tuna_chance: "{{ text('terms.rebuilding_target', target=target) }}を上回る確率（%）{% if target.by_year %}。網掛けは達成期限の年。{% endif %}"
  tuna_median: "{{ term(quantity) }}の中央値と平均値（{{ unit }}）"
  tuna_limits: "「{{ label(scenario) }}」での漁獲上限別の漁獲量（予測期間の全年・全試行）"
