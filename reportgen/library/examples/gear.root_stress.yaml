- use: gear.geometry
  id: pair
  with:
    m: 3 mm
    z_1: 21
    z_2: 58
    x_1: 0.3
    a_w: 120 mm
- use: gear.root_stress
  with:
    pair: pair
    of: pinion
    T_1: 200 N*m
    b: 45 mm
    K_F: 1.5
