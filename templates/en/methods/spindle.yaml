names:
  thread: trapezoidal thread
  d: nominal diameter of the thread
  P: pitch of the thread
  d_2: pitch diameter of the thread
  d_3: core diameter of the thread
  F: axial force in the spindle
  A_core: core area
  sigma: normal stress
  alpha: lead angle
  rho: effective friction angle
  T: thread torque
  tau: torsional stress
  l_0: buckling length
  lambda: slenderness
  lambda_0: limiting slenderness
  sigma_0: intercept of Tetmajer's line
  k_T: slope of Tetmajer's line
  sigma_K_euler: buckling stress
  sigma_K_tetmajer: buckling stress
  S_K: safety against buckling
  S_K_req: required safety against buckling

strength:
  notes:
    intro: The core of the spindle carries the axial force and the thread torque {@decker}.
    self_locking: The lead angle is less than the friction angle, so the thread is self-locking.
    overhauling: The lead angle is not less than the friction angle, so the thread is not self-locking.
  leads:
    A_core: "The core area is:"
    sigma: "The axial force causes the stress:"
    alpha: "The lead angle is:"
    rho: "The friction angle is corrected for the flank angle of the trapezoidal thread:"
    T: "Turning the loaded spindle takes the torque:"
    tau: "It causes the torsional stress:"
    sigma_red: "The equivalent stress is:"
  checks:
    stress: strength

buckling:
  notes:
    intro: A spindle in compression is also checked for buckling {@decker}.
  leads:
    lambda: "The slenderness of the spindle is:"
    sigma_K_euler: "The spindle buckles elastically, so the buckling stress follows Euler:"
    sigma_K_tetmajer: "The spindle buckles inelastically, so the buckling stress follows Tetmajer:"
    S_K: "The safety against buckling is:"
  checks:
    euler_range: slenderness in Euler's range
    tetmajer_range: slenderness in Tetmajer's range
    safety: safety against buckling
