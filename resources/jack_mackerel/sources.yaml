catch_at_age_millions.csv:
  data_set: &catch {en: Catch in numbers by year and age, ja: 年別・年齢別漁獲尾数}
  description: {en: "Port landings, counts per box, logbooks and lengths", ja: 主要港水揚量、入り数別水揚量、漁獲成績報告書、体長組成}
  source:
    en: Fisheries Agency, FRA and 17 prefectures, as printed in FRA's assessment of 2020, with two values corrected
    ja: 水産庁、水産研究・教育機構、17府県。同機構の令和2年度資源評価の掲載値のうち2つを訂正
landings_thousand_t.csv:
  data_set: *catch
  description: {en: Fisheries statistics, ja: 漁業統計}
  source: {en: The ministries of Japan and South Korea, ja: 農林水産省、韓国海洋水産部}
weight_at_age_g.csv:
  data_set: &biology {en: Weight and maturity, ja: 体重と成熟率}
  description: {en: Weight by year and age, ja: 年別・年齢別の体重}
  source: &report {en: FRA's assessment of 2020, ja: 水産研究・教育機構の令和2年度資源評価}
biology.csv:
  data_set: *biology
  description: {en: Maturity at age, ja: 年齢別の成熟率}
  source: *report
biology.natural_mortality:
  source: {en: Tanaka 1960, ja: 田中 1960}
adopted_f_at_age.csv:
  data_set: {en: Settings of the reference points, ja: 管理基準値の設定}
  description: {en: Fmsy and weights, ja: Fmsyと体重}
  source: {en: Research Institute Meeting of March 2020, ja: 令和2年3月の研究機関会議}
indices.csv:
  data_set: {en: Abundance indices by age, ja: 年齢別資源量指標値}
  source: *report
indices.purse_seine_age0:
  data_set: &recruits {en: Recruitment indices, ja: 加入量指標値}
  source: &logbooks {en: "logbooks, Fisheries Agency", ja: 大中型まき網漁獲成績報告書、水産庁}
indices.nagasaki_market_age0:
  data_set: *recruits
  source: {en: Nagasaki Prefecture, ja: 長崎県}
indices.shimane_seine_age0:
  data_set: *recruits
  source: &shimane {en: "logbooks, Shimane Prefecture", ja: 中型まき網漁獲成績報告書、島根県}
indices.bottom_trawl_age0:
  data_set: *recruits
  source: &trawl {en: "FRA, May and June", ja: 水産研究・教育機構、5～6月}
indices.juvenile_survey_age0:
  data_set: *recruits
  source: {en: "FRA, Tottori, Shimane and Yamaguchi, May and June", ja: 水産研究・教育機構、鳥取県、島根県、山口県、5～6月}
indices.echo_sounder_age0:
  data_set: *recruits
  source: {en: "FRA, August and September", ja: 水産研究・教育機構、8～9月}
indices.bottom_trawl_age1: {source: *trawl}
indices.purse_seine_age1: {source: *logbooks}
indices.shimane_seine_age1: {source: *shimane}
indices.purse_seine_age2: {source: *logbooks}
indices.purse_seine_age3plus: {source: *logbooks}
