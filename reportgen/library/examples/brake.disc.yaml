- use: brake.disc
  with:
    T: 12 N*m
    mu: 0.35
    d_m: 90 mm
    z: 2
    n: 60 rpm
    P_allow: 100 W
