later_biology_filled: "{{ setting }} は{{ years | dashed }}年に値のない年齢がある。biology.after_last_year の平均値（指定がなければ漁獲の最終年の値）で補った。"
f_from_ridge_alone: "最近年の{{ ages | dashed }}歳のFは指標値からは決まらず、リッジペナルティのみで決まっている。"
one_age_barely_fished: "{{ setting }} を用いるとFは最大でも{{ f }}である。単位またはqを確かめること。"
