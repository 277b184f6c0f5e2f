- use: gearbox.speeds
  with:
    gears:
      I: {z_1: 12, z_2: 41}
      II: {z_1: 20, z_2: 39}
      III: {z_1: 28, z_2: 37}
      IV: {z_1: 34, z_2: 33}
    i_0: 4.1
    D: 600 mm
    n_s: 6000 rpm
    n_max: 6500 rpm
    T: 160 N*m
    eta: 0.92
