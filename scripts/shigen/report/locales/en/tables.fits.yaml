mean_residual: Mean
p_bias: p, unbiased
