caption: "{% if label %}<b>{{ label }}.</b>\u3000{% endif %}{{ caption }}"
continued: "{{ label or '表' }}（続き）\u3000{{ caption | truncate(40, true, '…', 0) }}"
unnumbered_figure: 要約の図
unnumbered_table: 要約の表
