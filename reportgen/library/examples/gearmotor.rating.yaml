- use: gearmotor.rating
  with:
    motor:
      designation: 90S-4
      data: {P_N: 1.1 kW, n_N: 1400 rpm}
    gearbox:
      designation: W63
      data: {i: 20, T_N: 160 N*m}
    P: 0.9 kW
    T: 95 N*m
    n: 70 rpm
    K_A: 1.4
