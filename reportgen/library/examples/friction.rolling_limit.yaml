- use: friction.rolling_limit
  with:
    HB: 650
    k_max: 29 N/mm^2
