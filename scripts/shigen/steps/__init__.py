"""A folder for each rule file, and in it a thin module for each rule: read, call the science, write."""
