table:
  catch_weight_at_age: "年齢別漁獲重量（{{ unit }}）"
