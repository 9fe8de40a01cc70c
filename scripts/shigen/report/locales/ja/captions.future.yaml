table:
  future_biology: "将来予測に用いた年齢別の{{ term(quantity) }}{% if unit %}（{{ unit }}）{% endif %}"
figure:
  history_overview: 漁獲量、および資源量と親魚量
