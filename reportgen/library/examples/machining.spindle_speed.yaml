- use: machining.spindle_speed
  with:
    v_c: 180 m/min
    D: 50 mm
    n_max: 2500 rpm
