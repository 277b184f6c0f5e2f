- use: diagram.blocks
  with:
    caption: Drive of a conveyor
    blocks:
      motor: {at: A1, label: Motor}
      gearbox: {at: B1, label: Gearbox}
      drum: {at: C1, label: Drum}
      control: {at: A2, label: Control}
    flows:
      drive: {path: motor > gearbox > drum, kind: energy}
      speed: {path: control > motor, kind: signal, label: speed}
