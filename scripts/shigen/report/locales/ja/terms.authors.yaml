fishing_year: 漁期年
