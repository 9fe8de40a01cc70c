caption: "{% if label %}<b>{{ label }}</b> {% endif %}{{ caption }}"
continued: "{{ label or 'Table' }} (continued). {{ caption | truncate(78, end='…') }}"
unnumbered_figure: the summary’s figure
unnumbered_table: the summary’s table
