- use: cycloid.geometry
  id: gearing
  with:
    z_1: 11
    m: 12 mm
    x: 0.3
    B: 12 mm
- use: cycloid.tooth_shapes
  with:
    gearing: gearing
    x:
      1: 0.2
      2: 0.3
      3: 0.4
