- use: gear.pitting_life
  with:
    sigma_H: 1800 N/mm^2
    sigma_Hlim: 1500 N/mm^2
    n: 1450 rpm
