evaluation: 管理方策評価（MSE）
