- use: disc_spring.stack
  with:
    spring: A40
    f: 0.4 mm
    n: 2
    i: 4
    F_req: 7 kN
