- use: v_belt.rating
  with:
    P: 4 kW
    P_N: 2.9 kW
    z: 2
    K_A: 1.2
    c_beta: 0.96
    c_L: 0.98
