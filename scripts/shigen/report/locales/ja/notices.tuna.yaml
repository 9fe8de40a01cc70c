cohorts_do_not_close: "与えられた資源尾数が前年の漁獲尾数とMから計算される値と一致しない（{{ year }}年の{{ age }}歳で{{ percent }}%の差）。単位、M、季節の設定を確かめること。"
stock_synthesis_points_differ: "{{ years | dashed }}年のFによる初期親魚量またはMSY水準の値が、Stock Synthesisの値と1%を超えて異なる。Stock Synthesisでは別の年、別の漁業間配分、またはFmsyの代替値を用いている可能性がある。"
geometric_mean_drops_f: "幾何平均では漁獲のない年が1年でもあるとFが0になるため、{{ fleets }} の漁獲の一部が将来予測に含まれていない。"
held_catch_unmet: "シナリオ「{{ label(scenario) }}」では、漁獲上限または資源の不足により、年によって最大{{ percent }}%の試行で漁獲量を維持できない。"
