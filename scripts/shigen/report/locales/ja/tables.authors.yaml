data_set: データセット
sources_and_surveys: 基礎情報、関係調査等
tuning_note: "* {{ 'チューニング' if settings.model == 'vpa' else 'モデルの推定' }}に用いた指標値。"
survey: "・{{ name }}{% if source %}（{{ source }}）{% endif %}"
assumption: "{{ values }}と仮定{% if source %}（{{ source }}）{% endif %}"
at_age: "{{ age }}歳で{{ value }}"
assumed_natural_mortality: 自然死亡係数（M、年当たり）
assumed_maturity: 成熟率
assumed_weight: 体重
