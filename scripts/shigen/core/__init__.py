"""What every stage shares: the stock's data, the catch equation, survivorship and errors."""
