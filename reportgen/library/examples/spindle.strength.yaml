- use: spindle.strength
  with:
    thread: Tr20x4
    F: 10 kN
    mu: 0.12
    sigma_allow: 100 N/mm^2
