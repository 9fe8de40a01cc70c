landings_t.csv:
  description: {en: Landings, ja: 漁獲量}
  source: &report
    en: "Shimose, Masubuchi and Iseki: stock assessment of this stock for fiscal year 2022. Japan Fisheries Research and Education Agency"
    ja: Shimose・Masubuchi・Iseki による令和4（2022）年度の本系群の資源評価（水産研究・教育機構）
set_net_cpue.csv:
  description: {en: "Effort in days, and CPUE, of large set nets in Shimane", ja: 島根県大型定置網の努力量（日）とCPUE}
  source: *report
