one_age: 単年性資源の資源尾数とF
