- use: shaft.uniform_deflection
  with:
    F: 8 kN
    l: 300 mm
    l_a: 120 mm
    d: 40 mm
    E: 210000 N/mm^2
    f_allow: 0.2 mm
