over_its_mean: "指標値\n（平均 = 1）"
per_spawner_note: "再生産成功率は産卵年の行に示した（{{ '翌年' if lag == 1 else lag ~ '年後' }}の天然由来の加入量を、その行の親魚量で除した値）。"
