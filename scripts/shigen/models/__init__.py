"""Population models besides the VPA."""
