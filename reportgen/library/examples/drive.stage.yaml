- use: drive.stage
  with:
    P_in: 5 kW
    n_in: 1400 rpm
    i: 3.5
    eta: 0.98
    eta_L: 0.99
    z_L: 2
