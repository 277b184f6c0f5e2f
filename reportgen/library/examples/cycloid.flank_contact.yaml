- use: cycloid.geometry
  id: gearing
  with:
    z_1: 11
    m: 12 mm
    x: 0.3
    B: 12 mm
- use: cycloid.flank_contact
  with:
    gearing: gearing
    F: 1000 N
    E_red: 115400 N/mm^2
    sigma_Hlim: 1360 N/mm^2
    S_H_req: 1.3
