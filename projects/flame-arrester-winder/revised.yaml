title: {hr: Dorađena izvedba, en: Revised design}
text:
  hr: >-
    U toj varijanti ruka enkodera i njezina opruga ostaju iste, a mijenja se samo raspoloživi zakret. Rukavci
    kalibratora bruse se na manju mjeru, dok blazinice ostaju nepromijenjene.
  en: >-
    In that variant the encoder arm and its spring stay the same, and only the available swing changes. The calibrator's
    journals are ground smaller, while the bushes are unchanged.

alpha_arm: 55 deg
psi_cal: 0.0016
cal_fit: H7/f7
