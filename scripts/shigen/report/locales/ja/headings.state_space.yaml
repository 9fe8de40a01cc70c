state_space: 状態空間モデル
given: 外部で得られた推定値
second_opinions: セカンドオピニオン
