main_model: 本評価
opinion_model: モデル
opinion_status: 資源状態
status_found: "{% if found %}資源は{{ text('text.verdict.' ~ found.level) }}、漁獲圧は{{ text('text.verdict.' ~ found.fishing) }}{% else %}判定なし{% endif %}"
