fit_to_data: データへの当てはまり
fit_left_out: 指標値を一つ除いた推定
