- use: shaft.diameter
  with:
    M: 250 N*m
    T: 300 N*m
    sigma_allow: 60 N/mm^2
    alpha_0: 0.73
    d: 40 mm
