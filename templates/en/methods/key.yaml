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

bearing_length:
  notes:
    intro: A key carries the torque on its flanks, so the flank pressure governs. Its sizes are standardised {@din6885}.
  leads:
    F_t: "The tangential force at the surface of the shaft is:"
    l_req_half: "With half the key's height bearing, the required length is:"
    l_req_shaft: "The pressure on the flank of the shaft's keyway gives the required bearing length:"
    l_req_hub: "The pressure on the flank of the hub's keyway gives the required bearing length:"
    l_req_1: "If the keys share the load equally, each needs:"
  checks:
    length: bearing length
  warnings:
    too_long: >-
      One key needs to be longer than 1.3 shaft diameters. So long a key does not bear evenly, and the real pressure
      exceeds the computed one.
