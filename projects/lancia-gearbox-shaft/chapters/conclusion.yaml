- text:
    hr: >-
      Pri najvećoj brzini vrtnje motora vozilo u I. stupnju postiže {speeds.I.v_max:3}, a u VI. stupnju {speeds.VI.v_max:3}.
      Moment od {T_1} daje u III. stupnju normalnu silu na zubu od {loads3.F_bn:kN:3}. Uz pretpostavljenu širinu zuba {=b}
      kontaktni pritisak iznosi {flank3.sigma_HB}, a najmanja potrebna širina {flank3.b_req:3}. Program
      ZAR 1+ daje {zar.sigma_HB} i {zar.t_H1:min:2} rada do rupičenja, dok je za sezonu potrebno {t_season:min:2}; ti su rezultati
      preuzeti i nisu se mogli provjeriti.
    en: >-
      At the highest engine speed the car reaches {speeds.I.v_max:3} in first gear and {speeds.VI.v_max:3} in sixth. In
      third gear the torque of {T_1} gives a normal tooth force of {loads3.F_bn:kN:3}. The contact stress is {flank3.sigma_HB}
      with the assumed face width {=b}, and its limit needs a width of at least {flank3.b_req:3}. ZAR 1+
      gives {zar.sigma_HB} and {zar.t_H1:min:2} of running before pitting, while a season takes {t_season:min:2}; these
      results are taken over and could not be verified.
- {use: zar_validity, id: zar_conclusion_validity}
- if: season_pinion.S_F < S_F_ind
  text:
    hr: >-
      Sigurnost korijena zuba za jednu sezonu iznosi {season_pinion.S_F:3} za pogonski i {season_wheel.S_F:3} za gonjeni
      zupčanik. Granica {=S_Fmin} samo je pretpostavljena; uobičajenu industrijsku sigurnost od {S_F_ind} pogonski zupčanik ne bi postigao.
    en: >-
      For one season the safety of the tooth root is {season_pinion.S_F:3} for the pinion and {season_wheel.S_F:3} for the
      wheel. The limit {=S_Fmin} is an assumption; the pinion would miss the usual industrial safety of {S_F_ind}.
  otherwise:
    hr: >-
      Sigurnost korijena zuba za jednu sezonu iznosi {season_pinion.S_F:3} za pogonski i {season_wheel.S_F:3} za gonjeni
      zupčanik. Granica {=S_Fmin} samo je pretpostavljena, ali pogonski zupčanik postiže i uobičajenu industrijsku sigurnost od {S_F_ind}.
    en: >-
      For one season the safety of the tooth root is {season_pinion.S_F:3} for the pinion and {season_wheel.S_F:3} for the
      wheel. The limit {=S_Fmin} is an assumption, but the pinion also reaches the usual industrial safety of {S_F_ind}.
- if: max(flank1.sigma_HB, flank2.sigma_HB) > max(sigma_HP, flank3.sigma_HB)
  text:
    hr: >-
      Treći stupanj nije najopterećeniji: pri punom momentu parovi I i II dosežu pritiske od {flank1.sigma_HB} i
      {flank2.sigma_HB}. Za njih uvjet nije postavljen, pa ih pri pregledu treba posebno pažljivo ispitati.
    en: >-
      Third gear is not the most highly stressed: at full torque pairs I and II reach {flank1.sigma_HB} and
      {flank2.sigma_HB}. No check is set for them, so they need particular care at the inspection.
- if_passed: shaft
  text:
    hr: >-
      Greda promjera {d_shaft}, kojom je vratilo zamijenjeno, progiba se za najviše {shaft.f_max:3}, što je unutar dopuštenih
      {f_allow}. Nazivni vijek trajanja ležaja A iznosi {life_A.L_10h:3}, a ležaja B {life_B.L_10h:3}.
    en: >-
      The beam of {d_shaft} that stands for the shaft deflects by at most {shaft.f_max:3}, within the allowed {f_allow}. The
      rating life of bearing A is {life_A.L_10h:3}, and that of bearing B {life_B.L_10h:3}.
  otherwise:
    hr: >-
      Greda promjera {d_shaft}, kojom je vratilo zamijenjeno, progiba se za {shaft.f_max:3}, više od dopuštenih {f_allow};
      potreban je promjer od {d_req}. Nazivni vijek trajanja ležaja A iznosi {life_A.L_10h:3}, a ležaja B {life_B.L_10h:3}.
    en: >-
      The beam of {d_shaft} that stands for the shaft deflects by {shaft.f_max:3}, more than the allowed {f_allow}; a
      diameter of {d_req} is needed. The rating life of bearing A is {life_A.L_10h:3}, and that of bearing B {life_B.L_10h:3}.
- if: ["d_shaft > max(d_IV, d_VI, pair1.d_f1)", splined.f_max > f_allow]
  text:
    hr: >-
      Stvarno je vratilo mjestimice tanje od te grede, a već bi se greda promjera {d_IV} prognula za {splined.f_max:3}, više
      od dopuštenoga. Progib zato treba potvrditi proračunom stupnjevanog vratila.
    en: >-
      In places the real shaft is thinner than that beam, and a beam of {d_IV} would already deflect by {splined.f_max:3},
      more than is allowed. The deflection should therefore be confirmed for the stepped shaft.
