- use: key.flank_pressure
  with:
    l: 56 mm
    T: 300 N*m
    d: 40 mm
    p_allow: 100 N/mm^2
