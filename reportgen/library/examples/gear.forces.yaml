- use: gear.forces
  with:
    T: 250 N*m
    d: 120 mm
    alpha: 20 deg
    beta: 12 deg
