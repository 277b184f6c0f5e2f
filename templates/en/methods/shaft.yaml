names:
  x: position of point {point}
  F_y: force at {point}, along {$y}
  F_z: force at {point}, along {$z}
  T_in: torque that enters at {point}
  T_out: torque that leaves at {point}
  by_moments: reaction at support {point}, along {$plane}
  by_forces: reaction at support {point}, along {$plane}
  F_support: radial load on support {point}
  M: bending moment
  M_plane: bending moment of the forces along {$plane}
  M_max: greatest bending moment
  M_max_plane: bending moment of the forces along {$plane}
  T: torque
  sigma_fD: fatigue strength in bending
  tau_tD: fatigue strength in torsion
  alpha_0: strength ratio
  M_red: equivalent moment
  d_req: required diameter
  b_1: size factor
  b_2: surface factor
  beta_kf: notch factor in bending
  beta_kt: notch factor in torsion
  phi: shock factor
  W: section modulus
  S: safety against fatigue

reactions:
  notes:
    intro: >-
      The shaft is treated as a beam on two supports {@decker}. A negative reaction acts against its arrow in the
      sketch.
    diagrams: Figure {#diagrams} shows the loads on the shaft and its internal forces; lengths are in millimetres.
  leads:
    by_moments: "Moments about support {other} give the reaction at {point}:"
    by_forces: "The balance of forces gives the reaction at {point}:"
    M_max_plane: "The shaft is bent most at point {point}. There the forces along {$plane} give the moment:"
    M_max: "The bending moment is greatest at point {point}:"
  captions:
    diagrams: Loads and internal forces
  labels:
    plane: Plane {$x}–{$plane}

bending_moment:
  notes:
    intro: The bending moment at a section follows from the forces on one side of it.
  names:
    x: position of the section

strength_ratio:
  notes:
    intro: Bending and torsion vary differently in time, so they are brought to a common measure {@horvat}.
  leads:
    alpha_0: "The strength ratio does this:"

diameter:
  notes:
    intro: The diameter is first estimated with a reduced allowable stress {@horvat}.
  leads:
    M_red: "The equivalent moment is:"
    d_req: "It gives the required diameter of the shaft:"
  checks:
    diameter: shaft diameter

fatigue:
  notes:
    intro: Safety against fatigue is checked with the effects of notch, size and surface {@horvat}.
  leads:
    M_red: "The equivalent moment with the notch effect is:"
    W: "The section modulus is:"
    sigma_red: "The equivalent stress is then:"
    S: "The safety against fatigue is:"
  checks:
    safety: fatigue safety
  warnings:
    notch_below_one: >-
      The factor {=beta} is below 1, as if the notch strengthened the shaft. The computed safety is therefore too high.
