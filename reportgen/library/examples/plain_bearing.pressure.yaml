- use: plain_bearing.pressure
  with:
    F: 4 kN
    d: 40 mm
    b: 32 mm
    p_allow: 7 N/mm^2
