- use: friction.line_contact
  with:
    T: 15 N*m
    R_a: 60 mm
    R_b: 90 mm
    alpha_a: 35 deg
    alpha_b: 60 deg
    l_D: 20 mm
    S_k: 1.2
    E: 210000 N/mm^2
    k_gr: 2.9 N/mm^2
    p_H_allow: 1000 N/mm^2
