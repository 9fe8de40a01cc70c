projection_methods:
  own_years: >-
    将来の一部の年には、その年に固有の生物パラメータを用いた（{{ see_table('future_biology') }}）。これらは管理基準値の計算には用いていない。
