- use: key.bearing_length
  with:
    l_t: 44 mm
    T: 300 N*m
    d: 40 mm
    p_allow: 100 N/mm^2
