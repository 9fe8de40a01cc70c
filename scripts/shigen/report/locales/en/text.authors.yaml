authors:
  see: "See {{ links }}."
  answer: "<b>Authors’ response:</b> {{ answer }}"
  written_by: "Author{{ 's' if settings.report.authors | length > 1 }}: {% for author in settings.report.authors %}{{ own(author) }}{{ ', ' if not loop.last }}{% endfor %}"
  participating: "Participating organisations: "
