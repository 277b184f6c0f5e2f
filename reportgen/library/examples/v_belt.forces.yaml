- use: v_belt.layout
  id: pulleys
  with:
    d_1: 125 mm
    d_2: 250 mm
    a_0: 500 mm
    L_w: 1600 mm
- use: v_belt.forces
  with:
    layout: pulleys
    P: 4 kW
    n: 1440 rpm
    mu: 0.2
    gamma: 36 deg
    f_b_allow: 80 1/s
