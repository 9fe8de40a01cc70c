figure:
  state_space_intervals: "状態空間モデルによる推定値と95%区間。{% if fit.last_year > last.year %}{{ numbers.last_year }}年より後は指標値のみによる。{% endif %}"
  state_space_mortality: 自然死亡係数Mに対する親魚量、平均Fおよび加入量の感度
table:
  state_space_parameters: 状態空間モデルのパラメータと95%区間。名前の末尾は対象の調査、指標値または年齢を表す。固定したパラメータの区間は幅をもたない。
  state_space_intervals: "状態空間モデルによる年別の推定値と95%区間。{% if fit.last_year > last.year %}{{ numbers.last_year }}年より後は指標値のみによる。{% endif %}"
