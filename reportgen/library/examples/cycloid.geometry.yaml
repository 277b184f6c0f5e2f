- use: cycloid.geometry
  id: gearing
  with:
    z_1: 11
    m: 12 mm
    x: 0.3
    B: 12 mm
