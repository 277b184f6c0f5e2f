- use: friction.wear
  with:
    P: 2 kW
    eta: 0.93
    R: 60 mm
    l_D: 20 mm
    F_N: 2000 N
    rho_red: 52 mm
    E: 210000 N/mm^2
    W_T: 625e7 N*mm/mm^3
    s_allow: 0.5 mm
