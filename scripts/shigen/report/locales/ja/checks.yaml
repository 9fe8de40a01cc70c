# モデル診断の一覧：各診断の結果と、注意となった場合に試すこと。
failed_fits: "{% if failed_fits %}推定できなかった回数：{{ failed_fits }}。{% endif %}"
culprits: "{% if culprits %}（{% for one in culprits[:4] %}{% set name, _, year = one.rpartition(' ') %}{{ label(name) ~ ' ' ~ year if name and year.isdigit() else label(one) }}{{ '、' if not loop.last }}{% endfor %}{{ 'ほか' if culprits | length > 4 }}）{% endif %}"
convergence:
  name: 収束
  finding: "{% if passed %}探索範囲の内側で収束し、すべてのFが識別できる。{% else %}収束したが、{{ culprits[0] }}歳のFの標準誤差が対数で1を超える。{% endif %}"
  next: その年齢の指標値を加える、選択率を用いる、またはリッジペナルティを課す。
  means: データは最近年の漁獲係数をほとんど定めていない。
retrospective:
  name: レトロスペクティブバイアス
  finding: "{% if value is none %}どの期間でも推定できなかった。{% else %}親魚量のMohnのρは{{ value | fixed(2) }}（目安：−0.15～0.20）。{% endif %}"
  next: 漁獲効率、選択率、Mの変化を調べる。またはこのバイアスで選んだリッジペナルティを試す。
  means: 最近年の推定値は、データの追加により修正される可能性がある。
sensitivity:
  name: 感度
  finding: "{% if value is none %}推定できた条件がない。{% else %}成熟率とFの決め方を除くと、最近年の親魚量の変化は最大{{ value | percent }}%（目安：±{{ threshold | percent }}%以内）。{% endif %}"
  next: 影響が最も大きい仮定の根拠を確かめ、その場合の結果を併記する。
  means: 資源量の推定値が仮定に大きく左右される可能性がある。
autocorrelation:
  name: 残差の独立性
  finding: "{% if value is none %}値が少なく検定できない。{% else %}p値の最小は{{ value | significant(2) }}{{ text('checks.culprits', culprits=culprits) }}（目安：{{ threshold | significant(2) }}超）。{% endif %}"
  next: その指標値について、qの期間分け、bの推定、対象年齢の変更を試す。
  means: モデルがデータの傾向を捉えていない可能性がある。
normality:
  name: 残差の正規性
  finding: "{% if value is none %}値が少なく検定できない。{% else %}p値の最小は{{ value | significant(2) }}{{ text('checks.culprits', culprits=culprits) }}（目安：{{ threshold | significant(2) }}超）。{% endif %}"
  next: その指標値の外れ値を確かめ、除いた場合の影響を調べる。
starting_values:
  name: 初期値
  finding: "無作為な初期値の{{ value | percent }}%が同じ解に達する。{% if not passed and value >= threshold %}ただし同等以上に当てはまる別の解がある。{% endif %}"
  next: starting_values.csvで解を比べる。σを指標値間で共通にするか、推定するFを減らす。
  means: 同程度に当てはまる別の解がある可能性がある。
leave_out_index:
  name: 指標値の除外
  finding: "{% if value is none %}どの場合も推定できなかった。{% else %}最近年の親魚量の変化は最大{{ value | percent }}%{{ text('checks.culprits', culprits=culprits) }}（目安：±{{ threshold | percent }}%以内）。{% endif %}"
  next: 結果がその指標値に依存するため、標準化の方法と対象を確かめる。
  means: 結果が特定の指標値に依存している可能性がある。
leave_out_observation:
  name: 観測値の除外
  finding: "{% if value is none %}どの場合も推定できなかった。{% else %}最近年の親魚量の変化は最大{{ value | percent }}%{{ text('checks.culprits', culprits=culprits) }}（目安：±{{ threshold | percent }}%以内）。{% endif %}"
  next: その値を確かめる。データの追加で推定値が修正されることを見込む。
  means: 結果が特定の観測値に依存している可能性がある。
profiles:
  name: 尤度プロファイル
  finding: "{% if passed %}推定したすべてのFで95%区間が閉じる。{% else %}{{ listed(culprits) }}歳のFの95%区間が閉じない。{% endif %}"
  next: その年齢の指標値を加える、bを固定する、またはリッジペナルティを課す。
  means: データからは最近年の漁獲係数の範囲が定まらない。
hindcast:
  name: 予測精度
  finding: "{% if value is none %}予測できなかった。{% else %}指標値のMASEの中央値は{{ value | fixed(2) }}（目安：1未満）。{% endif %}"
  next: 短期の将来予測は慎重に扱い、予測の悪い指標値を見直す。
  means: モデルによる指標値の予測が前年値による予測より優れるとはいえず、短期の将来予測は不確実である。
bootstrap:
  name: ブートストラップ
  finding: "{% if value is none %}どの標本でも推定できなかった。{% else %}最近年の親魚量の変動係数は{{ value | percent }}%（目安：{{ threshold | percent }}%以下）。{% endif %}"
  next: 将来予測をブートストラップ標本から始め、この不確実性を反映する。
  means: 最近年の親魚量の推定精度が低い。
