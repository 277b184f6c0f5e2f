- use: toroid.profile
  with:
    R: 100 mm
    e: 20 mm
    theta: 60 deg
    phi_max: 30 deg
    l_D: 20 mm
- use: toroid.position
  with:
    toroid: profile
    phi: 20 deg
