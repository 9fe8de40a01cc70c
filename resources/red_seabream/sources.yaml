catch_at_age_thousands.csv:
  description: {en: Catch in numbers at age, ja: 年齢別漁獲尾数}
  source: &report
    en: "Shimose, Masubuchi and Iseki: stock assessment of this stock for fiscal year 2022. Japan Fisheries Research and Education Agency"
    ja: Shimose・Masubuchi・Iseki による令和4（2022）年度の本系群の資源評価（水産研究・教育機構）
landings_t.csv:
  description: {en: Landings, ja: 漁獲量}
  source: *report
biology.csv:
  description: {en: Maturity and natural mortality at age, ja: 年齢別の成熟率と自然死亡係数}
  source: *report
set_net_cpue.csv:
  description: {en: "Effort in days, and CPUE, of large set nets in Shimane", ja: 島根県大型定置網の努力量（日）とCPUE}
  source: *report
hatchery.csv:
  description: {en: Hatchery releases and their share of the recruits, ja: 種苗放流尾数と混入率}
  source: *report
adopted_f_at_age.csv:
  description: {en: Selectivity and Fmsy adopted at the benchmark, ja: 合意された選択率とFmsy}
  source: *report
