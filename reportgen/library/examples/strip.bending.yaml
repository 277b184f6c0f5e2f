- use: strip.bending
  with:
    b: 40 mm
    s: 1 mm
    R_m: 360 N/mm^2
    k_h: 1.5
    l: 8 mm
    phi: 90 deg
