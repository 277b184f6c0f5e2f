title: {hr: Sile na traku, en: Forces on the strip}
id: strip_forces

inputs:
  k_h:
    value: 1.8
    origin: assumed
    source: &usual_value {hr: prema momentu iz izvornog rada, en: to match the thesis's moment}
  R_m_strip: {value: 670 N/mm^2, symbol: R_m, origin: assumed, source: *usual_value}
  l_bend: {value: 1.54 mm, symbol: l, origin: drawing}
  phi_bend: {value: 125 deg, symbol: phi, origin: drawing}
  z_s: {value: 2, origin: chosen, label: {hr: računski broj punih savijanja, en: equivalent number of full bends}}
  eta_L: {value: 0.97, origin: catalogue, label: {hr: stupanj djelovanja jednog ležaja, en: efficiency of one bearing}}
  z_L: {value: 4, label: {hr: broj ležajeva valjaka, en: number of roll bearings}}
  eta_P:
    value: 0.68
    origin: catalogue
    label: {hr: stupanj djelovanja pužnog reduktora, en: efficiency of the worm gearbox}
  d_0:
    value: 71.5 mm
    origin: chosen
    label: {hr: diobeni promjer orebrivačkog valjka, en: pitch diameter of the corrugating roll}

steps:
  - title: {hr: Radijalna sila, en: Radial force}
    steps:
      - text:
          hr: >-
            Zubi valjaka savijaju traku na polumjer usporediv s njezinom debljinom, pa se savijanje promatra kao čisto
            plastično, ravninsko i bez trenja. Raspodjela naprezanja po debljini slijedi iz ravnoteže elementa u
            radijalnom smjeru, d{$sigma_r}/d{$rho} + ({$sigma_r} − {$sigma_t})/{$rho} = 0. Körber u toj jednadžbi
            krivulju očvršćivanja zamjenjuje tangentom, ali je i tada rješenje nepraktično. Krak i kut
            savijanja izmjereni su na crtežu zahvata zuba.
          en: >-
            The teeth of the rolls bend the strip to a radius comparable with its thickness, so the bending is taken as
            purely plastic, plane and frictionless. The stresses through the thickness follow from the radial
            equilibrium of an element, d{$sigma_r}/d{$rho} + ({$sigma_r} − {$sigma_t})/{$rho} = 0. Körber replaces the
            hardening curve in that equation by its tangent, but even then the solution is unwieldy. The lever and the
            bend angle were measured on a drawing of the meshing teeth.
      - use: strip.bending
        id: strip
        with: {b: b_strip, s: s_strip, R_m: R_m_strip, l: l_bend, phi: phi_bend}
      - let: F_r = z_s * strip.F
        label: {hr: radijalna sila na valjak, en: radial force on a roll}
        text:
          hr: >-
            Traka je istodobno savijena na devet mjesta. Sila raste prema sredini zahvata, a iza sredine traka je već
            oblikovana, pa se računa s manjim brojem punih savijanja:
          en: >-
            The strip is bent in nine places at once. The force builds up towards the middle of the mesh, and beyond it
            the strip is already formed, so a smaller number of full bends is counted:
      - text:
          hr: >-
            Izraz {#strip.F} vrijedi za konzolno savijanje, a radijalna sila nije potvrđena mjerenjem, pa je treba
            smatrati procjenom.
          en: >-
            Equation {#strip.F} is that of a cantilever, and the radial force has not been confirmed by measurement, so
            it should be taken as an estimate.

  - title: {hr: Obodna sila, en: Tangential force}
    steps:
      - let: eta = eta_L^z_L * eta_P
        label: {hr: stupanj djelovanja ispitnog uređaja, en: efficiency of the test rig}
        text:
          hr: >-
            Obodna se sila određuje iz snage izmjerene na ispitnom uređaju s jednakim valjcima. Dio te snage gubi se u
            ležajevima i pužnom reduktoru:
          en: >-
            The tangential force comes from the power measured on a test rig with the same rolls. Part of that power is
            lost in the bearings and the worm gearbox:
      - let: P_roll = P_test * eta
        label: {hr: snaga na valjcima, en: power at the rolls}
      - use: drive.torque
        id: rolls
        about: {hr: valjci orebrivača, en: corrugating rolls}
        with: {P: P_roll, n: n_roll}
        symbols: {T: T_roll}
      - let: F_t = 2 * rolls.T / d_0
        label: {hr: obodna sila na valjku, en: tangential force on a roll}
        text:
          hr: "Na diobenoj kružnici tom momentu odgovara obodna sila:"
          en: "At the pitch circle that torque gives the tangential force:"
