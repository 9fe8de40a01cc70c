"""Which jobs a project calls for, and which are current. Imported at every start, so it stays light."""
