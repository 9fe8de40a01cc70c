"""The reader of users' tables. It knows no stage of an assessment."""
