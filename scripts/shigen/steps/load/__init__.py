"""Earlier jobs' results, as the science takes them."""
