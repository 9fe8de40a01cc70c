fishing_year: Fishing year
