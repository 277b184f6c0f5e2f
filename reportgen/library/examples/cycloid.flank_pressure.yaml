- use: cycloid.geometry
  id: gearing
  with:
    z_1: 11
    m: 12 mm
    x: 0.3
    B: 12 mm
- use: cycloid.flank_pressure
  with:
    gearing: gearing
    T_d: 120 N*m
    E_red: 115400 N/mm^2
