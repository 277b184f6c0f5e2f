- use: shaft.strength_ratio
  with:
    sigma_fD: 240 N/mm^2
    tau_tD: 190 N/mm^2
