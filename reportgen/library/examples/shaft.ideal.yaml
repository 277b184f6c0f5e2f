- use: shaft.reactions
  id: beam
  with:
    supports:
      A: {x: 0 mm}
      B: {x: 240 mm}
    loads:
      G: {x: 100 mm, F_y: 4 kN, F_z: 1.5 kN, T_in: 300 N*m}
      C: {x: 320 mm, T_out: 300 N*m}
- use: shaft.ideal
  id: ideal
  with:
    shaft: beam
    sigma_allow: 60 N/mm^2
    alpha_0: 0.73
