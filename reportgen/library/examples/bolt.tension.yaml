- use: bolt.tension
  with:
    thread: M12
    F: 20 kN
    R_e: 640 N/mm^2
