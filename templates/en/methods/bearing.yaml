names:
  bearing: bearing
  d: bore of the bearing
  D: outside diameter of the bearing
  B: width of the bearing
  C: dynamic load rating
  C_0: static load rating
  e: limiting ratio of axial to radial load
  Y: dynamic axial factor
  Y_0: static axial factor
  F_r: radial load on the bearing
  F_a: axial load on the bearing
  f_t: temperature factor
  L_h: required life
  F_a_over_F_r: ratio of axial to radial load
  P_radial: equivalent dynamic load
  P_small_axial: equivalent dynamic load
  P_axial: equivalent dynamic load
  P_max: limiting load on the bearing
  P_0_axial: equivalent static load
  P_combined: equivalent dynamic load
  epsilon_ball: life exponent
  epsilon_roller: life exponent
  f_L: life factor
  f_n: speed factor
  C_req: required dynamic load rating
  L_10h: rating life
  P_0: equivalent static load
  P_0_radial: equivalent static load
  s_0: static safety
  s_0_req: required static safety
  kind: type of the bearing
  criterion: form in which the check is stated

dynamic:
  notes:
    intro: A turning bearing is checked for its dynamic load rating, at 90 % reliability {@iso281}.
  leads:
    P_radial: "With no axial load, the equivalent load is the radial one:"
    P_small_axial: "The ratio does not exceed {=e}, so the axial load does not enter the equivalent load:"
    P_combined: "The axial load exceeds the limit set by {=e}, so it enters the equivalent load:"
    P_axial: "A thrust bearing carries the axial load alone:"
    P_max: "The life formula holds up to half the dynamic rating:"
    epsilon_ball: "The life exponent for point contact is:"
    epsilon_roller: "The life exponent for line contact is:"
    f_L: "The catalogues express the life by the factor:"
    f_n: "They allow for the speed by the factor:"
    C_req: "The required life needs the dynamic load rating:"
    L_10h: "The rating life of the chosen bearing is:"
  checks:
    load: load on the bearing
    life: life
    rating: dynamic load rating
  warnings:
    heavy_load: The load {=P} is more than half the dynamic rating, where the life formula is not reliable.

static:
  notes:
    intro: A bearing that stands still or swivels slowly is checked for its static load rating {@iso76}.
  leads:
    P_0_radial: "With no axial load, the equivalent static load is the radial one:"
    P_0_axial: "A thrust bearing carries the axial load alone:"
    P_0: "The equivalent static load is never taken as less than the radial one:"
    s_0: "The static safety is:"
  checks:
    safety: static safety

select:
  notes:
    intro: Among bearings of one bore, the smallest that reaches the required life is sought {@iso281}.
    candidates: Table {#candidates} lists the bearings with a bore of {d} in order of size.
    smallest: The smallest bearing of sufficient rating is {bearing}.
  names:
    candidates: bearing
  captions:
    candidates: Choice of the bearing
  labels:
    bearing: Bearing
  warnings:
    none_enough: Even the strongest bearing with a bore of {d}, {bearing}, does not reach the required life.
