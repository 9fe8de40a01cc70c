"""The stock carried forward under a harvest rule."""
