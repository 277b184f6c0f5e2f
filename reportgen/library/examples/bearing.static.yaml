- use: bearing.static
  with:
    bearing: "6208"
    F_r: 8 kN
    F_a: 2 kN
    s_0_req: 1.5
