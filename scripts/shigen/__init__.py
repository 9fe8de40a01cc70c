"""Fish stock assessment in the manner of Japan's Fisheries Research and Education Agency."""

__version__ = "0.1.0"
