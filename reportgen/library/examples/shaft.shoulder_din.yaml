- use: shaft.shoulder_din
  with:
    D: 50 mm
    d: 40 mm
    r: 2 mm
    R_e: 295 N/mm^2
