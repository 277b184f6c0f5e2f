disc:
  notes:
    intro: The friction force of a disc brake acts at the mean diameter of the friction face {@decker}.
  names:
    T: braking torque
    d_m: mean diameter of the friction face
    z: number of friction faces
    P_allow: allowable friction power
    F_N: normal force on the discs
    P_f: friction power of the brake
  leads:
    F_N: "For the required torque the discs must be pressed together with:"
    P_f: "The brake then turns this power into heat:"
  checks:
    power: friction power
