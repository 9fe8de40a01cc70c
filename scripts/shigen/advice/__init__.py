"""Status, harvest rules and the ABC."""
