title: {hr: Uvod, en: Introduction}
id: introduction

inputs:
  m_allow: {value: 450 kg, label: {hr: granica mase stroja, en: limit on the machine's mass}}
  P_el_allow: {value: 10 kW, label: {hr: granica priključne snage, en: limit on the connected power}}
  years: {value: 20, symbol: N_a, label: {hr: vijek stroja u godinama, en: life of the machine in years}}
  strip_steel: {designation: X2CrNiMo17-12-2, label: {hr: čelik trake, en: steel of the strip}}

steps:
  - title: {hr: Zaustavljači plamena, en: Flame arresters}
    steps:
      - text:
          hr: |
            Zaustavljač plamena propušta plin, ali ne i plamen, pa štiti cjevovode i spremnike sa zapaljivim smjesama.
            Prema načelu rada razlikuju se statički, dinamički, tekućinski detonacijski i hidraulički zaustavljači.
            Ugrađuju se na kraj cjevovoda, unutar cjevovoda ili na spremnik, a izvode se za deflagraciju te za stabilnu
            ili nestabilnu detonaciju.

            U statičkom zaustavljaču filtarski element dijeli plamenu frontu na mnogo uskih kanala, u kojima joj
            stijenke oduzimaju toplinu dok se ne ugasi. Element zato mora imati veliku površinu, dovoljan toplinski
            kapacitet i kemijsku postojanost. Norma {@iso16852} obuhvaća tlakove od 0,08 do 0,16 MPa i temperature do
            150 °C, a plinove svrstava prema maksimalnom eksperimentalnom sigurnosnom rasporu (MESG), kako pokazuje
            tablica {#gas_groups}.
          en: |
            A flame arrester lets gas through but not flame, and so protects pipes and tanks that hold flammable
            mixtures. By principle, arresters are static, dynamic, liquid detonation or hydraulic. They are fitted at
            the end of a line, in the line or on a tank, and are built for deflagration, stable detonation or unstable
            detonation.

            In a static arrester the filter element splits the flame front into many narrow channels, whose walls draw
            off its heat until it dies. The element therefore needs a large surface, enough heat capacity and chemical
            resistance. The standard {@iso16852} covers pressures from 0.08 to 0.16 MPa and temperatures up to 150 °C,
            and groups gases by their maximum experimental safe gap (MESG), as Table {#gas_groups} shows.
      - table: gas_groups
        caption: {hr: Skupine plinova i ispitne smjese, en: Gas groups and test mixtures}
        header:
          - {hr: Skupina, en: Group}
          - MESG, mm
          - {hr: Ispitni plin, en: Test gas}
          - {hr: "Čistoća, %", en: "Purity, %"}
          - {hr: Podatak o smjesi, en: Mixture figure}
        rows:
          - [IIA1, {hr: "≥ 1,14", en: ≥ 1.14}, {hr: metan, en: methane}, ≥ 98, {hr: "8,4 ± 0,02", en: 8.4 ± 0.02}]
          - [IIA, {hr: "> 0,90", en: "> 0.90"}, {hr: propan, en: propane}, ≥ 95, {hr: "0,94 ± 0,02", en: 0.94 ± 0.02}]
          - [IIB1, {hr: "≥ 0,85", en: ≥ 0.85}, {hr: etilen, en: ethylene}, ≥ 98, {hr: "0,83 ± 0,02", en: 0.83 ± 0.02}]
          - [IIB2, {hr: "≥ 0,75", en: ≥ 0.75}, {hr: etilen, en: ethylene}, ≥ 98, {hr: "0,73 ± 0,02", en: 0.73 ± 0.02}]
          - [IIB3, {hr: "≥ 0,65", en: ≥ 0.65}, {hr: etilen, en: ethylene}, ≥ 98, {hr: "0,67 ± 0,02", en: 0.67 ± 0.02}]
          - [IIB, {hr: "≥ 0,50", en: ≥ 0.50}, {hr: vodik, en: hydrogen}, ≥ 99, {hr: "0,48 ± 0,02", en: 0.48 ± 0.02}]
          - [IIC, {hr: "< 0,50", en: < 0.50}, {hr: vodik, en: hydrogen}, ≥ 99, {hr: "0,31 ± 0,02", en: 0.31 ± 0.02}]
      - text:
          hr: |
            U izvornom radu {@trumbic} posljednji je stupac označen kao udio plina u smjesi, u postocima. To je
            vjerojatno točno samo za metan, dok ostali brojevi nalikuju sigurnosnom rasporu ispitne smjese u
            milimetrima.

            Element deflagracijskog zaustavljača za ugradnju u cjevovod namata se od jedne ravne i jedne orebrene trake.
            Počeci traka točkasto su zavareni za jezgru, a krajevi za namot. Element leži u kućištu s mjedenom
            trakom za uzemljenje, između dviju redukcija s priključcima za osjetnike i prirubnica od 5/8″ do 14″ (DIN
            2501, PN 16).
          en: |
            The source thesis {@trumbic} calls the last column the share of gas in the mixture, in per cent. That is
            probably right for methane alone; the other figures look like the safe gap of the test mixture in
            millimetres.

            The element of an in-line deflagration arrester is wound from one flat and one crimped strip. The strips are
            spot-welded to the core and, at the end of the coil, to themselves. The element sits in a housing with a
            brass earthing strap, between two reducers with sensor ports and flanges of 5/8″ to 14″ (DIN 2501, PN 16).

  - title: {hr: Koncept stroja, en: Concept of the machine}
    steps:
      - text:
          hr: |
            Strojevi za orebrivanje lima dostupni na tržištu predviđeni su za širine od jednog metra naviše, pa nisu
            prikladni za uske trake. Od njih su preuzeti klizači koji se podešavaju vijcima, a od namatalica lima bočni
            graničnici.

            Put traka prikazuje slika {#path.diagram}. Trake se odmataju s dvaju kočenih bubnjeva. Jedna prolazi između
            ozubljenih valjaka orebrivača, a zatim između glatkih valjaka kalibratora, koji joj daju konačnu visinu.
            Namatalica obje trake namata na jezgru. Glavni motor s reduktorom goni orebrivač izravno, a kalibrator preko
            remena. Namatalica ima vlastiti motor, čija se brzina vrtnje prilagođava promjeru namota.
          en: |
            The sheet corrugators on the market are built for widths of a metre and more, and do not suit narrow strips.
            Their screw-adjusted sliders are borrowed, as are the side stops of sheet coilers.

            Figure {#path.diagram} shows the path of the strips, which unwind from two braked reels. One passes between
            the toothed rolls of the corrugator and then between the smooth rolls of the calibrator, which set its final
            height. The winder coils both strips on a core. The main gearmotor drives the corrugator directly and the
            calibrator through a belt. The winder has its own motor, whose speed follows the diameter of the coil.
      - use: diagram.blocks
        id: path
        with:
          caption:
            hr: Put traka, pogoni i regulacija namatanja
            en: Path of the strips, the drives and the winding control
          blocks:
            flat_reel: {at: A1, label: {hr: Bubanj 1, en: Reel 1}}
            guides: {at: C1, label: {hr: Vodilice, en: Guides}}
            reel: {at: A2, label: {hr: Bubanj 2, en: Reel 2}}
            corrugator: {at: B2, label: {hr: Orebrivač, en: Corrugator}}
            calibrator: {at: C2, label: {hr: Kalibrator, en: Calibrator}}
            winder: {at: D2, label: {hr: Namatalica, en: Winder}}
            arm: {at: E2, label: {hr: Enkoder, en: Encoder}}
            main_motor: {at: B3, label: {hr: Glavni motor, en: Main motor}}
            belt: {at: C3, label: {hr: Remen, en: Belt}}
            winder_motor: {at: D3, label: {hr: Motor, en: Motor}}
            control: {at: E3, label: {hr: Upravljanje, en: Control}}
          flows:
            flat: {path: flat_reel > guides > winder, label: {hr: ravna traka, en: flat strip}}
            crimped: {path: reel > corrugator > calibrator > winder}
            corrugating: {path: main_motor > corrugator, kind: energy}
            calibrating: {path: main_motor > belt > calibrator, kind: energy}
            winding: {path: winder_motor > winder, kind: energy}
            diameter: {path: winder > arm > control > winder_motor, kind: signal}

  - title: {hr: Zahtjevi, en: Requirements}
    steps:
      - text:
          hr: >-
            Stroj mora od čelične trake {strip_steel} namatati filtre promjera od {D_min} do {D_max} i visine do
            {b_strip}, uz što manje preinaka pri promjeni veličine. Mora biti siguran i trajati najmanje {years} godina,
            a poslužuje ga jedan radnik. Poželjno je da radi bez stlačenog zraka. Ograničene su mu masa i priključna
            snaga.
          en: >-
            From {strip_steel} strip the machine must wind filters {D_min} to {D_max} across and up to {b_strip} high,
            with as little retooling as possible. It is run by one operator, must be safe and must last at least {years}
            years. It should need no compressed air. Its mass and its connected power are limited.
      - check: m_machine < m_allow
        id: mass
        label: {hr: masa stroja, en: mass of the machine}
        about: {hr: stroj, en: machine}
      - let: P_el = motor.P_N + winder_motor.P_N + pump.P_N
        label: {hr: priključna snaga, en: connected power}
        text:
          hr: "Priključna je snaga zbroj snaga glavnog motora, motora namatalice i pumpe za ulje:"
          en: "The main motor, the winder's motor and the oil pump make up the connected power:"
      - check: P_el < P_el_allow
        id: connected_power
        label: {hr: priključna snaga, en: connected power}
        about: {hr: stroj, en: machine}
