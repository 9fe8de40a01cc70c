outcomes: 漁獲量と資源の予測
