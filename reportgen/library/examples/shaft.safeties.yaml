- use: shaft.reactions
  id: beam
  with:
    supports:
      A: {x: 0 mm}
      B: {x: 240 mm}
    loads:
      G: {x: 100 mm, F_y: 4 kN, F_z: 1.5 kN, T_in: 300 N*m}
      C: {x: 320 mm, T_out: 300 N*m}
- use: shaft.stepped
  id: stepped
  with:
    shaft: beam
    x_0: -10 mm
    segments:
      I: {d: 45 mm, x: 65 mm, fit: k6}
      II: {d: 50 mm, x: 135 mm, fit: k6, key: 14x9, l_k: 56 mm, x_k: 100 mm}
      III: {d: 45 mm, x: 290 mm, fit: k6}
      IV: {d: 40 mm, x: 350 mm, fit: m6}
    rho: 7850 kg/m^3
- use: shaft.section
  id: keyway
  with:
    shaft: stepped
    x: 100 mm
    beta_kf: 1.9
    beta_kt: 1.8
    b_1: 0.83
    b_2: 0.9
    sigma_fD: 240 N/mm^2
    alpha_0: 0.73
    S_req: 1.8
- use: shaft.section
  id: shoulder
  with:
    shaft: stepped
    x: 135 mm
    beta_kf: 1.7
    beta_kt: 1.3
    b_1: 0.83
    b_2: 0.9
    sigma_fD: 240 N/mm^2
    alpha_0: 0.73
    S_req: 1.8
- use: shaft.safeties
  with:
    sections:
      1: keyway
      2: shoulder
