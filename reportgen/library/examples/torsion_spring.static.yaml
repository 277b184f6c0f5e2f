- use: torsion_spring.static
  with:
    F: 20 N
    r: 40 mm
    alpha_h: 45 deg
    d: 2.5 mm
    D: 25 mm
    i_f: 6
    a: 0.5 mm
    d_D: 20 mm
    E: 206000 N/mm^2
    R_m: 1900 N/mm^2
