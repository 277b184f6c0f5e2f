sources:
  pahl: "Pahl, G.; Beitz, W.: Konstruktionslehre, Springer, Berlin."

blocks:
  notes:
    intro: >-
      Kao u funkcijskoj strukturi {@pahl}, plave strelice označuju tok materijala, tanke crne tok energije, a
      isprekidane tok signala.
