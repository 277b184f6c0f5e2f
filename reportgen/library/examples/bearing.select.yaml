- use: bearing.select
  with:
    d: 40 mm
    F_r: 3 kN
    n: 1000 rpm
    L_h: 10000 h
