- text:
    hr: >-
      Za traku širine {b_strip} i debljine {s_strip} valjke orebrivača opterećuju radijalna sila od {F_r} i obodna sila
      od {F_t}. Pri brzini trake od {v_max} orebrivač i kalibrator zajedno zahtijevaju snagu od {P_tot}. Najmanja
      sigurnost pogonskog vratila iznosi {sections.S_min} ako se računa s istosmjernom dinamičkom čvrstoćom. S
      naizmjeničnom čvrstoćom sigurnost u presjeku ispod valjka iznosi {shaft_s7_reversed.S}. Rezultati za kalibrator
      samo su procjena, jer njegova radijalna sila nije poznata.
    en: >-
      For a strip {b_strip} wide and {s_strip} thick, the corrugating rolls carry a radial force of {F_r} and a
      tangential force of {F_t}. At a strip speed of {v_max} the corrugator and the calibrator together need {P_tot}.
      The least safety of the drive shaft is {sections.S_min} against the pulsating strength, and that of the section
      under the roll {shaft_s7_reversed.S} against the reversed strength. The results for the calibrator are only an
      estimate, since its radial force is not known.
- if_passed: [roll, key, bearing, spring, spring_stroke, envelope, bolt, weld]
  text:
    hr: Valjci, pera, ležajevi i klizači orebrivača zadovoljavaju sve uvjete.
    en: The rolls, keys, bearings and sliders of the corrugator pass all their checks.
  otherwise:
    hr: Orebrivač sa zadanim podacima ne zadovoljava sve uvjete.
    en: With the given data, the corrugator does not pass all its checks.
- if: F_spring_tot < F_r
  text:
    hr: >-
      Opruge klizača zajedno daju {F_spring_tot}, manje od procijenjene radijalne sile, pa visinu rebara pri najširoj
      traci treba provjeriti pokusom.
    en: >-
      The slider springs together give {F_spring_tot}, less than the estimated radial force, so the crimp height of the
      widest strip should be confirmed by trial.
- if_failed: encoder.reach
  text:
    hr: >-
      Ruka enkodera uz zakret od {alpha_arm} prati namot samo do promjera {encoder.D_reach}, a za najveći je filtar
      potreban zakret od {encoder.alpha_req}. Njezina je duljina poznata samo posredno, pa je prije izmjene treba
      provjeriti na crtežu.
    en: >-
      With a swing of {alpha_arm} the encoder arm follows the coil only to {encoder.D_reach}; the largest filter takes
      {encoder.alpha_req}. The arm's length is known only indirectly, and should be confirmed on the drawing before
      anything is changed.
  otherwise:
    hr: Ruka enkodera prati namot do promjera {encoder.D_reach}, što obuhvaća i najveći filtar.
    en: The encoder arm follows the coil up to {encoder.D_reach}, which covers the largest filter.
- if_failed: cal_bearing.clearance
  text:
    hr: >-
      Zračnost ležajeva kalibratora, {cal_bearing.Z}, manja je od potrebnih {cal_bearing.Z_min}, pa je za njihove
      rukavce potreban dosjed labaviji od {cal_fit}.
    en: >-
      At {cal_bearing.Z} the clearance of the calibrator's bearings is less than the {cal_bearing.Z_min} needed, so
      their journals need a looser fit than {cal_fit}.
- text:
    hr: >-
      Kao daljnja poboljšanja izvorni rad predlaže beskontaktno mjerenje promjera namota, stalnu silu zatezanja trake i
      automatsko zavarivanje.
    en: >-
      As further improvements the source thesis suggests contactless sensing of the coil's diameter, a constant strip
      tension and automatic welding.
