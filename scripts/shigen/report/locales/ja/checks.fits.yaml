# プロダクションモデルと状態空間モデルの診断。
bounds:
  name: 探索範囲
  finding: "{% if passed %}探索範囲の内側で収束した。{% else %}{{ listed(culprits) }}が探索範囲の端で収束した。{% endif %}"
  next: そのパラメータを根拠のある値に固定する、またはモデルを単純にする。
identified:
  name: パラメータの識別
  finding: "{% if passed %}すべてのパラメータの標準誤差が有限である。{% elif culprits %}{{ listed(culprits) }}がデータから決まらない。{% else %}信頼区間が得られない。{% endif %}"
  next: "{% if 'ages' in offers %}そのパラメータを共有する年齢を増やす、固定する、または指標値を加える。{% else %}そのパラメータに事前分布を与える、固定する、または指標値を加える。{% endif %}"
interval_width:
  name: 信頼区間の幅
  finding: "{% if value is none %}最近年の信頼区間が得られない。{% else %}最近年の資源状態の95%信頼区間は、広い方で上限が下限の{{ value | significant(2) }}倍（目安：{{ threshold | fixed }}倍以内）。{% endif %}"
  next: "{% if 'ages' in offers %}年齢のグループを減らす、または最近年まである指標値を加える。{% else %}形状を固定する、またはrや初期の枯渇率に事前分布を与える。{% endif %}"
residual_bias:
  name: 残差の偏り
  finding: "{{ text('checks.normality.finding', value=value, threshold=threshold, culprits=culprits) }}"
  next: その系列に、他の系列にない傾向がないかを調べる。
peels_within_intervals:
  name: レトロ解析と信頼区間
  finding: "{% if passed %}どの期間の推定値も、全期間の95%信頼区間に収まる。{% elif culprits %}{{ listed(culprits) }}年分を除いた推定値が、全期間の95%信頼区間を外れる。{% else %}推定できない期間がある。{% endif %}"
  next: "信頼区間は狭すぎるとみなす。{% if 'ages' in offers %}漁獲効率やMの変化を調べる。{% else %}σBに事前分布を与える、または形状を固定する。{% endif %}"
production_curve:
  name: 余剰生産曲線
  finding: "Bmsy/Kは{{ value | fixed(2) }}（目安：0.1～0.9）。"
  next: 形状を固定する、またはその事前分布を狭める。
process_error:
  name: 過程誤差
  finding: "資源量の年変化のうち過程誤差による割合は{{ value | percent }}%（目安：{{ threshold | percent }}%以下）。"
  next: 漁獲では資源の変動をあまり説明できず、MSYは不確かである。生産力や漁獲効率の変化を調べる。

# VPAの文言に代えて用いる。
of_fit:
  retrospective:
    finding: "{% if value is none %}どの期間でも推定できなかった。{% else %}{{ '親魚量' if 'ages' in offers else 'B/Bmsy' }}のMohnのρは{{ value | fixed(2) }}（目安：−0.15～0.20）。{% endif %}"
    next: "{% if 'ages' in offers %}漁獲効率やMの変化を調べる。{% else %}漁獲効率や生産力の変化を調べる、または形状を固定する。{% endif %}"
  autocorrelation:
    next: その系列の漁獲効率や収集方法に変化がないかを調べる。
  normality:
    next: その系列に外れ値や単位の誤りがないかを確かめる。
  starting_values:
    finding: "{% if value is none %}他の初期値を試していない。{% else %}{{ text('checks.starting_values.finding', value=value, passed=passed, threshold=threshold) }}{% endif %}"
    next: starting_values.csvで解を比べ、推定するパラメータを減らす。
  leave_out_index:
    finding: "{% if value is none %}再推定がすべて失敗した。{% else %}最近年の{{ '親魚量' if 'ages' in offers else 'B/Bmsy' }}の変化は最大{{ value | percent }}%{{ text('checks.culprits', culprits=culprits) }}（目安：±{{ threshold | percent }}%以内）。{% endif %}"
