evaluation_projected: "将来予測\n（%）"
evaluation_looped: "MSE\n（%）"
evaluation_bias: "親魚量の偏り\n（%）"
