- use: contact.line
  with:
    F: 5 kN
    l: 20 mm
    rho_1: 15 mm
    rho_2: 40 mm
    E_red: 115400 N/mm^2
    sigma_Hlim: 1360 N/mm^2
    S_H_req: 1.3
