- use: gear.root_safety
  with:
    sigma_F: 650 N/mm^2
    sigma_Flim: 460 N/mm^2
    n: 300 rpm
    L_h: 50 h
    S_F_req: 1.4
