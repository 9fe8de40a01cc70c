span_behind: "{{ setting }}は{{ years | dashed }}年だが、漁獲データは{{ last_year }}年まである。データに合わせて動かす場合は{{ form }}と書く。"
