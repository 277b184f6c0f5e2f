- use: bearing.dynamic
  with:
    bearing: "6208"
    F_r: 3 kN
    n: 1000 rpm
    L_h: 10000 h
