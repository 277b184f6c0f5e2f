names:
  E: modulus of elasticity
  T: torque
  P: power
  n: rotational speed
  i: transmission ratio
  eta: efficiency
  mu: friction coefficient
  d: shaft diameter
  R_e: yield strength
  sigma_allow: allowable stress
  sigma_red: equivalent stress
  S_req: required safety
  l_D: contact length
