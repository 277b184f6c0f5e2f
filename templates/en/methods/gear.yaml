names:
  F_t: tangential force
  F_r: radial force

forces:
  notes:
    intro: The tooth force is taken to act at the pitch point and is resolved into its components {@decker}.
  names: {d: pitch diameter, alpha: pressure angle, beta: helix angle, F_a: axial force}
  leads:
    F_t: "The tangential force carries the torque:"
    F_r: "The radial force pushes the gears apart:"
    F_a: "Helical teeth also give an axial force:"
