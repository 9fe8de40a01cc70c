tuna_history: "{{ term('sb') }}、加入量と漁獲圧の推移"
tuna_points: 漁獲係数Fの管理基準値
tuna_msy: 再生産関係とMSY
tuna_targets: "{{ '回復目標と' if tuna.targets_set }}資源の状態"
tuna_projections: 将来予測
tuna_chances: "{{ '回復目標の達成確率' if tuna.targets_set else '今後の見通し' }}"
tuna_methods: 計算方法
