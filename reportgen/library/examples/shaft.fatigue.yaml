- use: shaft.fatigue
  with:
    d: 50 mm
    M: 250 N*m
    T: 300 N*m
    beta_kf: 1.9
    beta_kt: 1.8
    b_1: 0.83
    b_2: 0.9
    sigma_fD: 240 N/mm^2
    alpha_0: 0.73
    S_req: 1.8
