future_spawning_jump: "将来予測では、年齢別{{ '体重' if schedule == 'weight' else '成熟率' }}の変化だけで、{{ year }}年の親魚量が約{{ percent | abs }}%{{ '増加' if percent > 0 else '減少' }}する。"
no_reference_points: "データからMSYが定まらず、採用された管理基準値もないため、資源状態の判断とABCの算定は行っていない。別の再生産関係や目標を試すか、管理基準値を設定するか、advice.method: index_rule で2系の規則を用いること。"
