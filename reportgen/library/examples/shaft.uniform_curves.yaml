- use: shaft.uniform_deflection
  id: thin
  with:
    F: 8 kN
    l: 300 mm
    l_a: 120 mm
    d: 35 mm
    E: 210000 N/mm^2
- use: shaft.uniform_deflection
  id: thick
  with:
    F: 8 kN
    l: 300 mm
    l_a: 120 mm
    d: 40 mm
    E: 210000 N/mm^2
- use: shaft.uniform_curves
  with:
    shafts:
      a: thin
      b: thick
    f_allow: 0.2 mm
