future_spawning_jump: "将来予測では、年齢別{{ '体重' if schedule == 'weight' else '成熟率' }}の変化だけで、{{ year }}年の親魚量が約{{ percent | abs }}%{{ '増加' if percent > 0 else '減少' }}する。"
