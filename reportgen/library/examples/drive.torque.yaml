- use: drive.torque
  with:
    P: 5 kW
    n: 1400 rpm
