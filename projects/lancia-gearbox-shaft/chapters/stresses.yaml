title: {hr: Sile i naprezanja zubi, en: Tooth forces and stresses}

inputs:
  K_H: {value: 1, origin: assumed}
  K_F: {value: 1, origin: assumed}
  sigma_HP: 2600 N/mm^2
  zar:
    designation: ZAR 1+
    label: program ZAR 1+
    origin: software
    source: ZAR 1+
    data:
      sigma_HB: {value: 2527 N/mm^2, symbol: sigma_HB_ZAR, label: {hr: kontaktni pritisak prema programu ZAR 1+, en: contact stress by ZAR 1+}}
      t_H1: {value: 0.147 h, label: {hr: vrijeme do rupičenja pogonskog zupčanika, en: time to pitting of the pinion}}
      t_F1: {value: 1.14 h, label: {hr: vrijeme do loma zuba pogonskog zupčanika, en: time to tooth breakage of the pinion}}
      t_F2: {value: 0.795 h, label: {hr: vrijeme do loma zuba gonjenog zupčanika, en: time to tooth breakage of the wheel}}
      T: {value: 630 N*m, symbol: T_ZAR, label: {hr: okretni moment u programu ZAR 1+, en: torque in ZAR 1+}}
      n: {value: 6000 rpm, symbol: n_ZAR, label: {hr: brzina vrtnje u programu ZAR 1+, en: speed in ZAR 1+}}

blocks:
  # The program's results are inputs and follow no other input. These are the data that they were obtained for.
  zar_validity:
    steps:
      - unless: [T_1 = zar.T, n_1 = zar.n]
        warning:
          hr: >-
            Rezultati programa ZAR 1+ dobiveni su za {zar.T} pri {zar.n}, a ovdje se računa s {T_1} pri {n_1}. Oni i
            provjere koje se na njima temelje ne vrijede dok se proračun u programu ne ponovi.
          en: >-
            The results of ZAR 1+ were obtained for {zar.T} at {zar.n}, but this report is for {T_1} at {n_1}. They, and
            the checks that rest on them, do not hold until the program is run again.
      - unless:
          - III.z_1 = 15
          - III.z_2 = 26
          - III.x_1 = 0.86
          - III.d_a1 = 64.506[mm]
          - m = 3.5[mm]
          - alpha = 25[deg]
          - a_w = 76.5[mm]
          - b = 20[mm]
          - h_aP = 1
          - h_fP = 1.35
          - rho_fP = 0.2
          - E = 210000[N/mm^2]
          - nu = 0.3
          - sigma_Hlim = 1500[N/mm^2]
          - sigma_Flim = 500[N/mm^2]
        warning:
          hr: >-
            Geometrija ili materijal para III razlikuju se od osnovne izvedbe, a rezultati programa ZAR 1+ tu promjenu ne
            prate. Za izmijenjeni par proračun u programu treba ponoviti.
          en: >-
            The geometry or the material of pair III differs from the base design, and the results of ZAR 1+ do not follow
            that change. For an altered pair the program must be run again.

steps:
  - title: {hr: Sile u III. stupnju, en: Forces in third gear}
    steps:
      - {use: gear.loads, id: loads3, about: &pair3 {hr: par III, en: pair III}, with: {pair: pair3}}
      - text:
          hr: >-
            Izvorni rad obodnu silu računa s diobenim polumjerom, a rastavlja je s pogonskim kutom zahvatne crte. Ovdje obje
            veličine pripadaju kinematičkoj kružnici, jer samo tako normalna sila na temeljnom polumjeru daje zadani moment.
          en: >-
            The source thesis takes the tangential force at the reference radius, but resolves it with the working pressure
            angle. Here both belong to the working circle, since only then does the normal force, acting at the base radius,
            give the torque.

  - title: {hr: Nosivost bokova III. stupnja, en: Flanks of third gear}
    steps:
      - text:
          hr: |
            Bokovi se valjaju i kližu jedan po drugome. Klizanje otvara sitne površinske pukotine, u koje ulazi ulje. Kad ga
            sljedeći zahvat ondje zatvori, tlak ulja širi pukotinu sve dok se čestica ne odlomi. Tako nastaje rupičenje, i to
            tim ranije što je kontaktni pritisak veći.

            Faktori primjene, dinamike i raspodjele opterećenja nisu poznati. Za njihov je umnožak pretpostavljeno {=K_H}
            za bok i {=K_F} za korijen. Pretpostavljena je i širina zuba {=b}.
          en: |
            The flanks both roll and slide on each other. Sliding opens fine surface cracks, and oil enters them. When the
            next mesh traps it there, its pressure widens the crack until a particle breaks out. This is pitting, and the
            higher the contact stress, the sooner it comes.

            The factors for application, dynamics and load distribution are not known. Their product is assumed, as {=K_H}
            for the flank and {=K_F} for the root, and so is the face width {=b}.
      - use: gear.contact_stress
        id: flank3
        about: *pair3
        with: {pair: pair3, nu: nu, K_H: K_H, sigma_H_allow: sigma_HP}
      - sweep: b
        id: widths
        from: 0.7 * min(b, flank3.b_req)
        to: 1.5 * max(b, flank3.b_req)
        use: gear.contact_stress
        with: {pair: pair3, nu: nu, K_H: K_H}
      - text:
          hr: Slika {#width_plot} pokazuje koliko rezultat ovisi o pretpostavljenoj širini.
          en: Figure {#width_plot} shows how much the result depends on the assumed width.
      - plot: width_plot
        caption: {hr: Kontaktni pritisak u III. stupnju u ovisnosti o širini zuba, en: Contact stress of third gear over the face width}
        y: widths.sigma_HB
        limit: sigma_HP
        mark: {value: flank3.sigma_HB, at: b}

  - title: {hr: Kontaktni pritisak prema programu ZAR 1+, en: Contact stress by ZAR 1+}
    steps:
      - check: zar.sigma_HB <= sigma_HP
        id: zar_flank
        about: *pair3
        label: {hr: kontaktni pritisak prema programu ZAR 1+, en: contact stress by ZAR 1+}
        text:
          hr: "Izvorni rad kontaktni pritisak preuzima iz programa ZAR 1+, koji računa prema normi DIN 3990:"
          en: "The source thesis takes the contact stress from the program ZAR 1+, which calculates by DIN 3990:"
      - {use: zar_validity, id: zar_stress_validity}
      - let: K_ZAR = K_H * (zar.sigma_HB / flank3.sigma_HB)^2
        label: {hr: umnožak faktora opterećenja koji daje pritisak iz programa, en: product of load factors that gives the program's stress}
        text:
          hr: >-
            Taj se iznos ne može provjeriti, jer nisu objavljeni ni širina zuba ni faktori opterećenja. Uz pretpostavljenu
            širinu dobio bi se s umnoškom faktora opterećenja:
          en: >-
            That figure cannot be verified, since neither its face width nor its load factors were published. With the
            assumed width it would follow from load factors with the product:
      - let: b_ZAR = b / K_ZAR
        label: {hr: širina zuba koja daje pritisak iz programa, en: face width that gives the program's stress}
        text:
          hr: "Bez faktora opterećenja dobio bi se sa širinom:"
          en: "Without load factors it would follow from the width:"
      - text:
          hr: Obje su vrijednosti izračunate unatrag, pa služe samo za ocjenu reda veličine.
          en: Both values are worked backwards, so they serve only to judge the order of magnitude.

  - title: {hr: Naprezanje u korijenu zuba III. stupnja, en: Tooth root of third gear}
    steps:
      - use: gear.root_stress
        id: root3_1
        about: {hr: "par III, pogonski zupčanik", en: "pair III, pinion"}
        text: {hr: Postupak je prikazan za pogonski zupčanik., en: The pinion is worked in full.}
        with: {pair: pair3, K_F: K_F}

  - title: {hr: Usporedba triju parova, en: The three pairs compared}
    steps:
      - use: gear.loads
        quiet: true
        cases:
          loads1: {about: &pair1 {hr: par I, en: pair I}, with: {pair: pair1}}
          loads2: {about: &pair2 {hr: par II, en: pair II}, with: {pair: pair2}}
      - use: gear.contact_stress
        quiet: true
        with: {nu: nu, K_H: K_H}
        cases:
          flank1: {about: *pair1, with: {pair: pair1}}
          flank2: {about: *pair2, with: {pair: pair2}}
      - use: gear.root_stress
        quiet: true
        with: {K_F: K_F}
        cases:
          root1_1: {about: *pair1, with: {pair: pair1}}
          root1_2: {about: *pair1, with: {pair: pair1, of: wheel}}
          root2_1: {about: *pair2, with: {pair: pair2}}
          root2_2: {about: *pair2, with: {pair: pair2, of: wheel}}
          root3_2: {about: *pair3, with: {pair: pair3, of: wheel}}
      - text:
          hr: >-
            Ostali su zupčanici izračunati istim postupkom, s punim momentom i istom širinom zuba. Sile sadrži tablica
            {#force_table}, kontaktne pritiske tablica {#flank_table}, a naprezanja u korijenu tablica {#root_table}, u kojoj
            broj 1 označuje pogonski, a broj 2 gonjeni zupčanik.
          en: >-
            The other gears are calculated in the same way, at full torque and with the same face width. Table
            {#force_table} gives the forces, Table {#flank_table} the contact stresses, and Table {#root_table} the root
            stresses, where 1 marks the pinion and 2 the wheel.
      - table: force_table
        caption: {hr: "Momenti, brzine vrtnje i sile", en: "Torques, speeds and forces"}
        across: [{value: loads1, label: I}, {value: loads2, label: II}, {value: loads3, label: III}]
        values: [T_2, n_2, F_tw, F_r, F_bn]
      - table: flank_table
        caption: {hr: Kontaktni pritisci, en: Contact stresses}
        across: [{value: flank1, label: I}, {value: flank2, label: II}, {value: flank3, label: III}]
        values: [F_t, Z_H, Z_eps, Z_B, Z_D, sigma_H0, sigma_HB, sigma_HD]
      - table: root_table
        caption: {hr: Naprezanja u korijenu zuba, en: Root stresses}
        down:
          - {value: root1_1, label: "I, 1"}
          - {value: root1_2, label: "I, 2"}
          - {value: root2_1, label: "II, 1"}
          - {value: root2_2, label: "II, 2"}
          - {value: root3_1, label: "III, 1"}
          - {value: root3_2, label: "III, 2"}
        header: [{hr: Zupčanik, en: Gear}]
        values: [s_Fn, rho_F, h_Fe, alpha_Fen, Y_F, Y_S, sigma_F0]
      - if: max(flank1.sigma_HB, flank2.sigma_HB) > sigma_HP
        text:
          hr: >-
            Granica {=sigma_HP} postavljena je samo za III. stupanj. Pri punom momentu pritisci parova I i II iznose
            {flank1.sigma_HB} i {flank2.sigma_HB}, pa barem jedan od njih prelazi tu granicu. U najnižim stupnjevima
            moment može biti ograničen prianjanjem guma, ali o tome nema podataka. Izvorni rad te parove ne provjerava.
          en: >-
            The limit {=sigma_HP} is set for third gear alone. At full torque pairs I and II reach {flank1.sigma_HB} and
            {flank2.sigma_HB}, so at least one of them exceeds it. In the lowest gears the grip of the tyres may cap the
            torque, but there are no data on that; the source thesis rates neither pair.
        otherwise:
          hr: Granica {=sigma_HP} postavljena je samo za III. stupanj, ali je ne prelaze ni parovi I i II.
          en: The limit {=sigma_HP} is set for third gear alone, but pairs I and II also stay within it.
