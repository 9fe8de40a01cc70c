"""Closed-loop strategy evaluation: a true stock, the data that it yields, and the catches set from them."""
