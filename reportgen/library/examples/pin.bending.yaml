- use: pin.bending
  with:
    F: 2 kN
    l: 25 mm
    d: 16 mm
    sigma_f_limit: 300 N/mm^2
    S_req: 1.5
