- use: spindle.buckling
  with:
    thread: Tr20x4
    sigma: 62 N/mm^2
    l_0: 400 mm
    E: 210000 N/mm^2
    S_K_req: 3
