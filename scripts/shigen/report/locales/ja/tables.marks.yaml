marked_in_data: "* {{ years | dashed }}年：元の表に印がある{{ '（注記：「' ~ note ~ '」）' if note else '' }}。"
