# 注意点。計算部分が付けるコードごとに示す。
no_plus_group: "漁獲尾数の表の{{ age }}歳に「+」がないため、それより高齢の魚はいないものとした。プラスグループであれば catch.at_age.plus_group を true にする。"
plus_group_moves: "{{ years | dashed }}年は漁獲尾数の表の末尾が空欄のため、プラスグループの年齢が低いものとした。"
parts_miss_total: "{{ years | dashed }}年は漁獲量の内訳の合計が総量と一致しない。"
landings_missing: "{{ years | dashed }}年は漁獲量がないため、年齢別漁獲尾数を照合していない。"
landings_units: "年齢別漁獲尾数と体重の積が漁獲量の約{{ times }}倍になる。それぞれの単位を確かめること。"
landings_mismatch: "{{ years | dashed }}年は年齢別漁獲尾数と体重の積が漁獲量と一致しない（最大{{ percent }}%）。"
biology_years_unused: "{{ setting }} の{{ years | dashed }}年の値は漁獲尾数の期間外のため用いていない。"
weight_implausible: "{{ setting }} の最大の体重が{{ kg }} kgである。単位を確かめること。"
units_jump: "{{ setting }} の{{ years | dashed }}年の値が他の年と100倍以上異なる。単位を確かめること。"
index_zeros_left_out: "{{ label(index) }}は{{ years | dashed }}年に0である。これらの年を除いたため、指標値は高めに偏る。"
index_years_unused: "{{ label(index) }}の{{ years | dashed }}年の値は利用できる期間の外にあるため除いた。"
zero_catch_stand_in: "{{ years | dashed }}年は高齢の漁獲尾数が0で年級群の大きさが決まらないため、その年齢の最小の漁獲尾数の半分で代用した。"
negative_b: "{{ label(index) }}は資源が増えると低下する（b = {{ b }}）。"
vague_f: "最近年の{{ ages | dashed }}歳のFについて、指標値の持つ情報が少ない。"
bootstrap_failed: "ブートストラップ{{ count }}回のうち{{ failed }}回は推定できず、区間に含まれていない。"
diagnostic_warns: "{% set key = 'checks.' ~ check %}{{ text(key ~ '.means') if text.has(key ~ '.means') }}「{{ text(key ~ '.name') }}」がshigen独自の目安を満たさなかった（モデル診断の一覧を参照）。"
curve_tied: "{{ term(curve) }}の再生産関係には同等に当てはまる解が複数ある。残差平方和が最小のものを用いた。"
curve_proportional: "推定した{{ term(curve) }}の再生産関係はデータの全範囲で比例的に増加する。加入量の上限とそれに基づくMSYはデータからは決まらない。"
curve_constant: "推定した{{ term(curve) }}の再生産関係はデータの全範囲で一定である。原点付近の傾きとそれに基づく限界管理基準値・禁漁水準はデータからは決まらない。"
curve_bootstrap_failed: "再生産関係のブートストラップ{{ count }}回のうち{{ failed }}回は推定できなかった。"
curve_jackknife_failed: "再生産関係のジャックナイフ{{ count }}回のうち{{ failed }}回は推定できなかった。"
no_msy: この再生産関係ではMSYが定まらないため、管理基準値の推定値がない。
level_undefined: "定義された{{ term(level) }}に達する一定のFがないため、その推定値がない。"
unfished_far_beyond_data: "漁獲がない場合の親魚量が過去最大の{{ times }}倍であり、管理基準値はデータの範囲を大きく超える。"
unfished_unsettled: "漁獲がない場合の親魚量が{{ years }}年間の計算の最後の4分の1でも{{ percent }}%変化した。reference_points.years を長くすること。"
target_unsettled: "Fmsyのもとでの親魚量が{{ years }}年間の計算の最後の4分の1でも{{ percent }}%変化した。reference_points.years を長くすること。"
f_ratio_undefined: "{{ years | dashed }}年はその選択率でFmsyの%SPRに達するFがなく、F/Fmsyが定まらない。"
catch_unmet: "{{ text.rule(rule) }}（{{ scenario_name(recruitment) }}）では、最大{{ percent }}%の試行で資源が足りず、所定の漁獲量に達しない。"
objective_missed: "ABCの算定に用いた規則は管理目標を満たさない。{{ year }}年に目標管理基準値を上回る確率は{{ percent }}%である。"
review_recruitment: >-
  加入量は、管理基準値の設定時の想定を{% if above %}{{ above | dashed }}年に上回{{ 'り、' if below else 'った' }}{% endif %}{% if below %}{{ below | dashed }}年に下回った{% endif %}。
  shigen独自の閾値では想定外に当たり、確認が望まれる。
review_limit: 限界管理基準値を下回る確率が、設定時からshigen独自の閾値（5ポイント）を超えて高まっている。
review_ban: 禁漁水準を下回る確率が、設定時からshigen独自の閾値（5ポイント）を超えて高まっている。
review_target: 目標管理基準値を上回る確率と設定時の想定との差が、shigen独自の閾値（20ポイント）を超えている。

landings_rows_summed: "漁獲量の{{ rows }}行は同じ層が重複するため合計した（最初は {{ place }}）。"
landings_years_missing: "{{ label(fleet) }}は{{ years | dashed }}年の漁獲量がない。"
landings_months_missing: "{{ label(fleet) }}は、それ以前の年と異なり{{ year }}年の{{ months | dashed }}月の漁獲量がない。"
landings_hold_a_total: "{{ column }} の「{{ name }}」が他の合計に等しい。これが合計の行であれば漁獲量を二重に数えている。"
samples_pooled: "漁獲量が {{ column }} で分かれていないため、表 {{ table }} はこれを区別せずに合算した。"
samples_shared: "表 {{ table }} には {{ column }} がないため、その標本をすべての {{ column }} に用いた。"
samples_unused: "{{ table }} の{{ count | fixed }}尾（箱）（{{ years | dashed }}年）には対応する漁獲量がない（最初は {{ place }}）。"
samples_thin: "{{ strata }}個の層（漁獲量{{ landings_t | significant }}トン）は {{ table }} の標本が{{ fewer_than }}尾（箱）未満である。"
length_outlier: "{{ place }} の体長{{ length_cm | significant }} cmは通常の範囲（{{ usual_cm | significant }} cm）を大きく超える。"
length_classes_too_fine: "体長は{{ step_cm }} cm刻みであるが、階級幅は{{ class_width_cm }} cmである。"
length_weight_implausible: "体長-体重関係では体長20 cmで{{ grams_at_20_cm | significant }} gになる。単位を確かめること。"
fish_not_aged: "{{ fish | fixed }}尾は年齢がないため年齢-体長キーから除いた（最初は {{ place }}）。"
ageing_stops_short: "{{ text('text.methods.ageing.' ~ method) }}による年齢分解では{{ oldest_age }}歳を超える魚が現れないが、プラスグループは{{ plus_group }}歳である。"
below_recruitment_dropped: "{{ years | dashed }}年に漁獲された加入前の魚{{ landings_t | significant }}トンは除いた。"
much_borrowed: "{{ years | dashed }}年は漁獲量の半分超（最大{{ largest_share | percent }}%）で体長組成または年齢組成を代用した。"
key_rests_on_lone_fish: "{{ years | dashed }}年は、漁獲量の最大{{ largest_share | percent }}%が年齢査定1尾だけの体長階級にある。"
no_catch_at_age: "{{ years | dashed }}年は標本から{{ age }}歳の漁獲が得られない。"

cpue_records_left_out: >-
  {{ label(index) }}：「{{ column }}」の{{ {'missing': '欠測', 'zero_effort': '努力量が0', 'catch_without_effort': '努力量がない漁獲'}[reason] }}のため、
  {{ records | fixed }}件の記録を除いた（最初は{{ first_line }}行目）。
cpue_year_left_out: "{{ label(index) }}：{{ year }}年には使える記録が残らない。"
cpue_year_without_catch: "{{ label(index) }}：{{ year }}年は漁獲がなく、指標値は0である。"
cpue_levels_in_one_year: "{{ label(index) }}：「{{ column }}」の{{ count }}水準は1年にしか現れない（{{ levels }}）。"
cpue_numbers_as_factor: "{{ label(index) }}：数値の「{{ column }}」を{{ count }}水準の因子として扱った。傾きを求めるには linear({{ column }}) と書く。"
cpue_levels_never_caught: "{{ label(index) }}：{{ term }} の{{ count }}水準では一度も漁獲がない（{{ levels }}）。"
cpue_levels_always_caught: "{{ label(index) }}：{{ term }} の{{ count }}水準では常に漁獲がある（{{ levels }}）。"
cpue_levels_not_averaged: "{{ label(index) }}：{{ term }} の{{ count }}水準は推定できないため平均から除いた（{{ levels }}）。"
cpue_no_zero_catch: "{{ label(index) }}：すべての記録に漁獲があるため、有漁確率の部分は結果に影響しない。"
cpue_term_redundant: "{{ label(index) }}：{{ term }} は他の説明変数に情報を加えない。"
cpue_smooth_at_limit: "{{ label(index) }}：{{ term }} は{{ k }}個の基底関数をほぼ使い切っている。kを増やすこと。"
cpue_overdispersed: "{{ label(index) }}：尾数の分散がモデルの想定の{{ dispersion | fixed(1) }}倍である。負の二項分布を試すこと。"
cpue_extrapolated: "{{ label(index) }}：予測の{{ share | percent }}%は、その年に観測されていない {{ term }} の水準を用いている。"
cpue_imprecise_years: "{{ label(index) }}：{{ years }}年の指標値は精度が非常に低い。"
cpue_step_failed: "{{ label(index) }}：{{ term }} を加えた段階は推定できず、図にない。{{ cause }}"

repeated_values: "{{ setting }} の{{ years | dashed }}年の値が他の年と同一である。行の複写がないか確かめること。"
duplicate_rows: "{{ file }}：{{ count }}行が、すべての列でそれ以前の行と一致する（{{ rows }}行目）。いずれも計算に用いた。"
rows_passed_over: "{{ file }}：{{ count }}行は注記または合計とみなし、読み込んでいない（{{ rows }}行目）。"
file_may_be_cut: "{{ file }} は{{ row }}行目で改行なしに終わっており、途中で切れている可能性がある。最後の値を確かめること。"
percent_may_be_fraction: "{{ setting }} の単位は%であるが、最大でも{{ most }}である。値が割合であれば単位を改めること。"
status_crosses: >-
  仮定を変えると資源状態の判断が変わる。次の場合、{{ numbers.last_year }}年の{{ term(measure) }}は{% if cases | length > 1 %}{{ least_t | significant }}～{{ most_t | significant }}トン{% else %}{{ least_t | significant }}トン{% endif %}となり、
  {% if level == 'below_target' and status.level != 'above_target' %}限界管理基準値を上回る{% elif level == 'below_limit' and status.level == 'below_ban' %}禁漁水準を上回る{% else %}{{ text('text.verdict.' ~ level) }}{% endif %}：{% for own in cases %}{{ label(own.case) ~ 'を除外' if own.kind == 'without_index' else text('terms.vary_' ~ own.kind, value=own.case) }}{{ '、' if not loop.last }}{% endfor %}。管理基準値は変えていない。
status_uncertain: >-
  資源状態の判断には不確実性がある。推定誤差を考慮した試行のうち、{{ '漁獲圧' if 'fmsy' in side else term(measure) }}が{{ text('text.verdict.' ~ side) }}のは{{ share | percent }}%にとどまる。
rule_is_riskier: "{{ text.rule(advised) }}では、基本指針が比較の対象とする{{ text.rule(yardstick) }}よりも、限界管理基準値または禁漁水準を下回るリスクが高い。"
benchmark_expired: 管理基準値は{{ since }}年に設定されたものである。基本指針では5年ごとに更新するため、更新の時期に達している。
