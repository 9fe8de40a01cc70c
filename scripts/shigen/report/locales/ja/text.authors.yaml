authors:
  see: "{{ links }}を参照されたい。"
  answer: "<b>執筆者の見解：</b>{{ answer }}"
  written_by: "（執筆者：{% for author in settings.report.authors %}{{ own(author) }}{{ '、' if not loop.last }}{% endfor %}）"
  participating: 参画機関：
