"""The `shigen` command."""
