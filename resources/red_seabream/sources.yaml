catch_at_age_thousands.csv:
  data_set: &catch {en: Catch in numbers by year and age, ja: 年別・年齢別漁獲尾数}
  description: {en: Age composition of the catch, ja: 漁獲物の年齢組成}
  source:
    en: Eight prefectures from Tottori to Kagoshima, as printed in FRA's assessment of fiscal year 2022
    ja: 鳥取県～鹿児島県の8県。水産研究・教育機構の令和4年度資源評価の掲載値
landings_t.csv:
  data_set: *catch
  description: {en: Catch by prefecture, ja: 県別漁獲量}
  source: {en: Fisheries Agency and the eight prefectures, ja: 水産庁、8県}
biology.csv:
  data_set: {en: Natural mortality and maturity, ja: 自然死亡係数と成熟率}
  description: {en: M is 0.24 at age 1 and 0.17 thereafter, ja: Mは1歳で0.24、2歳以上で0.17}
  source: {en: Shimamoto 1999, ja: 島本 1999}
set_net_cpue.csv:
  data_set: {en: Abundance index, ja: 資源量指標値}
  description: {en: Catch and effort of large set nets, ja: 大型定置網の漁獲量と努力量}
  source: {en: Shimane Prefecture, ja: 島根県}
hatchery.csv:
  data_set: {en: Hatchery releases, ja: 種苗放流}
  description: {en: Numbers released and contribution rates, ja: 放流尾数と混入率}
  source:
    en: National Association for Promotion of Productive Seas; Shimane, Saga, Kumamoto and Kagoshima
    ja: 全国豊かな海づくり推進協会、島根県、佐賀県、熊本県、鹿児島県
adopted_f_at_age.csv:
  data_set: {en: Settings of the reference points, ja: 管理基準値の設定}
  description: {en: Selectivity and Fmsy, ja: 選択率とFmsy}
  source: {en: Research Institute Meeting of November 2021, ja: 令和3年11月の研究機関会議}
