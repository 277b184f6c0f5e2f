names:
  key: parallel key
  b: width of the key
  h: height of the key
  t_1: keyway depth in the shaft
  t_2: keyway depth in the hub
  l_t: bearing length
  p_allow: allowable flank pressure
  z: number of keys
  F_t: tangential force at the shaft
  l_req_half: required bearing length
  l_req_shaft: required bearing length
  l_req_hub: required bearing length
  l_req_1: required bearing length of one key
  l: length of the key
  p_half: flank pressure
  p_hub: flank pressure in the hub
  p_shaft: flank pressure in the shaft
  flank: flank whose height bears

notes:
  intro: A key carries the torque on its flanks, so the flank pressure governs. Its sizes are standardised {@din6885}.
leads:
  F_t: "The tangential force at the surface of the shaft is:"
warnings:
  other_shaft: The standard gives the key {size} for shafts from {least} to {most}, and this shaft measures {shaft}.
  too_long: >-
    One key needs to be longer than 1.3 shaft diameters. So long a key does not bear evenly, and the real pressure
    exceeds the computed one.

bearing_length:
  leads:
    l_req_half: "With half the key's height bearing, the required length is:"
    l_req_shaft: "The pressure on the flank of the shaft's keyway gives the required bearing length:"
    l_req_hub: "The pressure on the flank of the hub's keyway gives the required bearing length:"
    l_req_1: "If the keys share the load equally, each needs:"
  checks:
    length: bearing length

flank_pressure:
  names:
    z: effective number of keys
    tau_allow: allowable shear stress
    tau: shear stress in the key
  leads:
    l_t: "The round ends of the key do not bear, so the bearing length is:"
    p_half: "With half the key's height bearing, the flank pressure is:"
    p_hub: "The pressure on the flank of the hub's keyway is:"
    p_shaft: "The pressure on the flank of the shaft's keyway is:"
    tau: "The shear stress in the key is:"
  checks:
    pressure: flank pressure
    pressure_hub: flank pressure in the hub
    pressure_shaft: flank pressure in the shaft
    shear: shear stress

select:
  notes:
    intro: Among the standard lengths of a key, the shortest that keeps the flank pressure in bounds is sought {@din6885}.
    candidates: Table {#candidates} lists the nearest standard lengths of the key {key}, whose round ends do not bear.
    shortest: The shortest key that passes has the length {=l}.
  names:
    z: effective number of keys
    l_max: greatest length of the key
    l_min: least length of the key
  captions:
    candidates: Choice of the key's length
  warnings:
    none_enough: Even the longest possible key, of {l}, cannot carry the torque at the allowable flank pressure.
