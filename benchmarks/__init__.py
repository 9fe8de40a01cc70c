"""Timings. Each module runs alone, as python -m benchmarks.<name>."""
