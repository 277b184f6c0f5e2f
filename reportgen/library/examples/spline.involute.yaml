- use: spline.involute
  with:
    P_d: 16
    z: 20
    alpha: 30 deg
