- use: friction.line_contact
  with:
    T: 15 N*m
    R_a: 60 mm
    R_b: 90 mm
    alpha_a: 35 deg
    alpha_b: 60 deg
    l_D: 20 mm
    S_slip: 1.2
    E: 210000 N/mm^2
    k_limit: 2.9 N/mm^2
    sigma_H_allow: 1000 N/mm^2
