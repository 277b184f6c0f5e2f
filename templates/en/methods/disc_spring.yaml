names:
  spring: disc spring
  D_e: outside diameter of the disc
  D_i: inside diameter of the disc
  s: thickness of the disc
  h: cone height of the disc
  f: deflection of one disc
  n: number of discs in a pack
  i: number of packs in the stack
  F_req: required spring force
  k_s: elastic constant of the spring steel
  delta: diameter ratio of the disc
  alpha: shape factor of the disc
  alpha_calc: shape factor by formula
  F: force of one disc
  F_tot: force of the stack
  f_tot: deflection of the stack

stack:
  notes:
    intro: The force of a disc follows Almen and László, with friction between the discs neglected {@din2092}.
    curve: Figure {#curve} shows the characteristic of the stack with its working point.
  leads:
    delta: "The diameter ratio of the disc is:"
    alpha: "The shape factor depends on it:"
    alpha_calc: "The shape factor is taken from a table, and computed for comparison:"
    F: "At the chosen deflection one disc gives the force:"
    F_tot: "The forces of the discs nested in a pack add up:"
    f_tot: "So do the deflections of the packs in series:"
  checks:
    force: force of the stack
  captions:
    curve: Characteristic of the spring stack
  warnings:
    deep_deflection: >-
      The deflection {=f} is more than three quarters of the cone height. The real force rises faster there than the
      computed one.
