- use: plain_bearing.hydrodynamic
  with:
    F: 4 kN
    d: 50 mm
    b: 50 mm
    n: 400 rpm
    p_allow: 7 N/mm^2
    psi: 0.0015
    nu: 46 mm^2/s
    rho: 880 kg/m^3
    R_t: 2 um
    So_tr: 10
    kappa: 0.2
