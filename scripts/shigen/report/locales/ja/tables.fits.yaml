mean_residual: 平均
p_bias: p値（偏り）
