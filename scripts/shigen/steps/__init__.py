"""One thin module for each rule: read, call the science, write."""
