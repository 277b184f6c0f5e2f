- use: compression_spring.static
  id: valve_spring
  with:
    F: 300 N
    d: 4 mm
    D_i: 28 mm
    i_f: 5.5
    L_0: 70 mm
    h: 5 mm
    G: 81500 N/mm^2
    R_m: 1740 N/mm^2
- use: compression_spring.fatigue
  with:
    spring: valve_spring
    tau_kH: 400 N/mm^2
    a: 0.23
    S: 1.5
