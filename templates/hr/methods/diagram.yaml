sources:
  pahl: "Pahl, G.; Beitz, W.: Konstruktionslehre, Springer, Berlin."

blocks:
  notes:
    intro: >-
      Kao u funkcijskoj strukturi {@pahl}, debele strelice označuju tok materijala, tanke tok energije, a isprekidane
      tok signala.
