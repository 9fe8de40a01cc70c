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
sb_over_fifth: 親魚量/初期親魚量の20%
projected_median: 将来予測の中央値
chance: 達成確率
rebuilding_target: "{% if target.share_of_unfished %}初期親魚量の{{ '%g' % (100 * target.share_of_unfished) }}%{% elif target.median_of_years %}{{ target.median_of_years | span }}年の親魚量の中央値{% else %}親魚量{{ target.level_t | fixed }}トン{% endif %}"
