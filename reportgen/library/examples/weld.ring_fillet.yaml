- use: weld.ring_fillet
  with:
    F: 12 kN
    T: 80 N*m
    d: 30 mm
    a: 4 mm
    sigma_allow: 85 N/mm^2
