"""From one assessment to another, one change at a time."""
