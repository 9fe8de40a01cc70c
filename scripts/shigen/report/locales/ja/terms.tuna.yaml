# まぐろ類の資源。
female: 雌
male: 雄
other_fleets: "その他{{ count }}漁業"
period: "{{ years | dashed }}年"
form_seasonal: 厳密計算
form_annual: 年単位の近似
spr_star: SPR*
spr_exact: SPR*・厳密
spr_even: SPR*・Z均等
percent_spr: "%SPR"
yearly_f: 年あたりのF
f_multiplier: 対象期間のFに対する倍率
yield_per_recruit: YPR
equilibrium_yield: 平衡漁獲量
yield_of_both: 雌雄合計の漁獲量
yield_of_females: 雌の漁獲量
model_curve: モデルの再生産曲線
point_f10spr: F10%SPR
point_fmsy: Fmsy
point_fmsy_female: Fmsy（雌の漁獲量）
sb_over_fifth: SB/初期SBの20%
projected_median: 将来予測の中央値
chance: 確率
rebuilding_target: "{% if target.share_of_unfished %}初期{{ '親魚量' if in_tonnes else '産卵量' }}の{{ '%g' % (100 * target.share_of_unfished) }}%{% elif target.median_of_years %}{{ target.median_of_years | span }}年の{{ '親魚量' if in_tonnes else '産卵量' }}の中央値{% else %}{{ '親魚量' if in_tonnes else '産卵量' }}{{ (target.level_t | fixed) ~ 'トン' if in_tonnes else target.level_t | significant }}{% endif %}"
sb: "{{ '親魚量' if in_tonnes else '産卵量' }}"
sb_name: "{{ '親魚量' if in_tonnes else '産卵量' }}"
spawning_output: 産卵量
model_unit: モデルの単位
thousand_units: 千
million_units: 百万
billion_units: 十億
trillion_units: 兆
fecundity_at_age: 産卵量
projected_mean: 将来予測の平均値
simulated_mean: 平均値
small_fish: "小型魚（{{ ages | span }}歳）"
large_fish: "大型魚（{{ ages | span }}歳）"
pattern_before: 変更前
pattern_after: 変更後
curve_beverton_holt: ベバートン・ホルト型
curve_flat_topped: 頭打ちのベバートン・ホルト型
curve_ricker: リッカー型
curve_ricker_power: リッカー・べき乗型
curve_survival: 生残率型
curve_shepherd: シェパード型
curve_hockey_stick: ホッケー・スティック型
curve_constant: 加入一定型
