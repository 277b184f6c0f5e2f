- use: cycloid.geometry
  id: gearing
  with:
    z_1: 11
    m: 12 mm
    x: 0.3
    B: 12 mm
- use: cycloid.disc
  id: disc
  with:
    gearing: gearing
    z_p: 6
    D_p: 78 mm
    d_p: 14 mm
    D_bore: 42 mm
