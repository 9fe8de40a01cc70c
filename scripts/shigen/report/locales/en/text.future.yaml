projection_methods:
  own_years: >-
    Some projected years have a biology of their own ({{ see_table('future_biology') }}). The reference points do not use it.
