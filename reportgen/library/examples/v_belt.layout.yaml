- use: v_belt.layout
  with:
    d_1: 125 mm
    d_2: 250 mm
    a_0: 500 mm
    L_w: 1600 mm
