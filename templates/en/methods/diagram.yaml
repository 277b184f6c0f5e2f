sources:
  pahl: "Pahl, G.; Beitz, W.: Engineering Design – A Systematic Approach, Springer, London."

blocks:
  notes:
    intro: >-
      As in a function structure {@pahl}, heavy arrows mark the flow of material, thin ones that of energy, and dashed
      ones that of signals.
