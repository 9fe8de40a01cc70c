"""The operating model behind the stock `simulated`. Nothing that it makes is a real observation."""
