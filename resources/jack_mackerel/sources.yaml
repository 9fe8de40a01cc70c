catch_at_age_millions.csv:
  description:
    en: Catch in numbers at age, with two misprints corrected (age 1 in 1973 and 2001)
    ja: 年齢別漁獲尾数（1973年と2001年の1歳の誤植を訂正）
  source: &report
    en: "Yoda, Muko, Kurota, Takahashi and Sassa: stock assessment of this stock for 2020. Japan Fisheries Research and Education Agency"
    ja: Yoda・Muko・Kurota・Takahashi・Sassa による2020年度の本系群の資源評価（水産研究・教育機構）
landings_thousand_t.csv:
  description: {en: Landings of Japan and South Korea, ja: 日本と韓国の漁獲量}
  source: *report
weight_at_age_g.csv:
  description: {en: Weight by year and age, ja: 年別・年齢別の体重}
  source: *report
biology.csv:
  description: {en: Maturity at age, ja: 年齢別の成熟率}
  source: *report
indices.csv:
  description: {en: Abundance indices from fisheries and surveys, ja: 漁業と調査による資源量指標値}
  source: *report
adopted_f_at_age.csv:
  description: {en: Fmsy and weights adopted at the benchmark, ja: 合意されたFmsyと体重}
  source: *report
