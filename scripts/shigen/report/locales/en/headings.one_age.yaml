one_age: Numbers and F of a stock that lives one year
