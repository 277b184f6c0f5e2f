- use: shaft.static
  with:
    d: 40 mm
    M: 250 N*m
    T: 300 N*m
    R_e: 295 N/mm^2
    S_req: 1.5
