outcomes: Projected catch and stock
