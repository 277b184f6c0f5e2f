- use: shaft.shoulder_chart
  with:
    D: 50 mm
    d: 40 mm
    r: 2 mm
    beta_kf0: 1.9
    c_1: 0.45
    beta_kt0: 1.5
    c_2: 0.85
