# An illustration of the rule for stocks of class 2, on red seabream's landings and index alone.
# It is not advice: that stock has a full assessment. File names are relative to
# resources/red_seabream_index_only/.
format: 1
name:
  en: Red seabream, from catch and one index only
  ja: マダイ（漁獲量と資源量指標値のみによる例）
species: Pagrus major
assessment_year: 2022
marked_as: illustration

catch:
  landings: {file: landings_t.csv, column: landings_t, unit: t}

indices:
  set_net: {file: set_net_cpue.csv, column: standardised, nominal: nominal, effort: effort_days}

report:
  languages: [en, ja]
  labels:
    set_net: {en: "Large set nets, Shimane", ja: 島根県大型定置網}
