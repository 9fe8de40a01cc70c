gamma: γ
other_years: その他の年
defined_biomass_t: 指定値
