- use: key.select
  with:
    l_max: 70 mm
    T: 300 N*m
    d: 40 mm
    p_allow: 100 N/mm^2
