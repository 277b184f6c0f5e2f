sources:
  pahl: "Pahl, G.; Beitz, W.: Engineering Design – A Systematic Approach, Springer, London."

blocks:
  notes:
    intro: >-
      As in a function structure {@pahl}, blue arrows mark the flow of material, thin black ones that of energy, and
      dashed ones that of signals.
