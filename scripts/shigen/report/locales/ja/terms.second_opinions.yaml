model_vpa: コホート解析
model_state_space: 年齢構造のある状態空間モデル
model_production: プロダクションモデル
over_target: 目標管理基準値に対する比
