models:
  given:
    summary: "本資源の{{ numbers.first_year }}～{{ numbers.last_year }}年の資源尾数とFには、外部{% if settings.given.get('program') %}（{{ settings.given.program }}）{% endif %}で得られた推定値をそのまま用いた。"
    method: >-
      年齢別の資源尾数とFは、他のプログラム{% if settings.given.get('program') %}（{{ settings.given.program }}）{% endif %}による推定値であり、再推定は行っていない。
      評価の流れを{{ see_appendix('flow') }}に、推定値の確認方法を{{ see_appendix('methods') }}に示す。
    idle_indices: は比較のためにのみ示した
    mean_f: 年齢の単純平均
    caution: 与えられた推定値には不確実性の情報がなく、誤差のないものとして扱った。
    start: 与えられた点推定値
flow:
  read_given: {name: 外部の推定値, detail: 他のプログラムによる年齢別の資源尾数とF}
given:
  checks: >-
    与えられた資源尾数とFについて、{{ 'Popeの近似式' if benchmark.in_use.catch_equation.form == 'pope' else 'Baranovの漁獲方程式' }}により各年の漁獲量を再現するか、またMとあわせて翌年の資源尾数を平均的に再現するかを確認した。
    合わない場合は注意事項に示した。漁獲の最終年より後の年は用いていない。モデル診断は元のプログラムによるものとし、本文書には含めない。
