- use: gear.geometry
  id: pair
  with:
    m: 3 mm
    z_1: 21
    z_2: 58
    x_1: 0.3
    a_w: 120 mm
