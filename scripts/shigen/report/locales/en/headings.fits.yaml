fit_to_data: Fit to the data
fit_left_out: Without one index
