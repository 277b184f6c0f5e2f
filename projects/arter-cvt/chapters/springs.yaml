title: {hr: Tanjuraste opruge, en: Disc springs}
id: springs

inputs:
  spring_steel:
    designation: Ck67
    label: {hr: čelik, en: steel}
  k_s: {value: 923000 N/mm^2, origin: table}
  spring_V1:
    designation: A31.5
    catalogue: disc_springs
    label: {hr: tanjurasta opruga vratila V1, en: disc spring of shaft V1}
  spring_V3:
    designation: A56
    catalogue: disc_springs
    label: {hr: tanjurasta opruga vratila V3, en: disc spring of shaft V3}
  f_V1: {value: 0.2 mm, origin: chosen, symbol: f}
  f_V3: {value: 0.5 mm, origin: chosen, symbol: f, label: {hr: progib tanjura na vratilu V3, en: deflection of a disc on V3}}

steps:
  - text:
      hr: >-
        Opruge od čelika {spring_steel} moraju svaku tarenicu pritisnuti barem najvećom aksijalnom silom potrebnom u
        cijelom rasponu zakreta.
      en: >-
        The springs, of {spring_steel} steel, must press each disc with at least the greatest thrust that the contacts need
        anywhere in the range of tilt.
  - use: disc_spring.stack
    with: {k_s: k_s}
    cases:
      spring1:
        title: {hr: Opruge na vratilu V1, en: Springs on shaft V1}
        about: {hr: opruge vratila V1, en: springs of V1}
        with:
          spring: spring_V1
          F_req: F_Aa_max
          f: f_V1
          n: {value: 2, origin: chosen}
          i: {value: 4, origin: chosen}
          alpha: {value: 0.68, origin: table}
      spring3:
        title: {hr: Opruge na vratilu V3, en: Springs on shaft V3}
        about: {hr: opruge vratila V3, en: springs of V3}
        with:
          spring: spring_V3
          F_req: F_Ba
          f: f_V3
          n: {value: 2, origin: chosen}
          i: {value: 2, origin: chosen}
          alpha:
            value: 0.69
            origin: assumed
            source: {hr: zaokružena računska vrijednost, en: the formula's value after rounding}
