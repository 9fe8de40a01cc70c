state_space: The state-space model
given: The given estimates
second_opinions: Second opinions
