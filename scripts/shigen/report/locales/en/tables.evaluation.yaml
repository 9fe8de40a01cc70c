evaluation_projected: "Projection\n(%)"
evaluation_looped: "Closed loop\n(%)"
evaluation_bias: "Bias of SB\n(%)"
