- use: press_fit.cylindrical
  with:
    T: 200 N*m
    D: 50 mm
    l: 50 mm
    D_hub: 100 mm
    fit: H7/s6
    mu: 0.1
    S_slip: 1.5
    R_e: 355 N/mm^2
    S_hub: 1.2
    E: 210000 N/mm^2
