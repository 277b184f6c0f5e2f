- use: gear.span
  with:
    m: 3 mm
    z: 21
    alpha: 20 deg
    x: 0.3
    k: 3
    d_a: 70.8 mm
    d_f: 57.3 mm
    A_sne: -0.04 mm
    A_sni: -0.08 mm
