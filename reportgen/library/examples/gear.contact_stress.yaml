- use: gear.geometry
  id: pair
  with:
    m: 3 mm
    z_1: 21
    z_2: 58
    x_1: 0.3
    a_w: 120 mm
- use: gear.contact_stress
  with:
    pair: pair
    T_1: 200 N*m
    b: 45 mm
    E: 206000 N/mm^2
    K_H: 1.6
    sigma_H_allow: 1300 N/mm^2
