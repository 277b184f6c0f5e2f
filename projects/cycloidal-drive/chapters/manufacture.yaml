title: {hr: Izrada i ograničenja proračuna, en: Manufacture and limits of the calculation}

inputs:
  d_groove: {value: 16.2 mm, origin: drawing, symbol: d_u, label: {hr: promjer utora za uskočnik, en: diameter of the retaining ring's groove}}
  b_groove: {value: 1.1 mm, origin: drawing, symbol: b_u, label: {hr: širina utora za uskočnik, en: width of the retaining ring's groove}}
  s_ring: {value: 1 mm, origin: drawing, symbol: s_u, label: {hr: debljina uskočnika, en: thickness of the retaining ring}}

steps:
  - title: {hr: Izrada i montaža, en: Manufacture and assembly}
    steps:
      - text:
          hr: |
            Dokumentaciju čine sklopni crtež FS-00-00 i četrnaest radioničkih crteža. Gdje god je moguće, ugrađeni su
            standardni dijelovi. Ciklozupčanici i valjci izrađuju se od legiranog čelika, a glavni dio kućišta od sivog
            lijeva. Provrti za vijke kućišta buše se na sastavljenim pozicijama 1, 2 i 8.

            Cijena ponajviše ovisi o točnosti izrade. Bokovi zubi, valjci kućišta i rukavci obrađuju se do hrapavosti Ra 0,4 µm,
            uz tolerancije oblika i položaja od 0,01 mm. Mjere s izravno upisanim odstupanjima navodi tablica
            {#direct_tolerances}, a dosjedi su u prilogu.
          en: |
            The documentation consists of the assembly drawing FS-00-00 and fourteen part drawings. Standard parts are used
            wherever possible. The discs and rollers are of alloy steel, and the main housing of grey iron. The holes for
            the housing bolts are drilled with positions 1, 2 and 8 assembled.

            Precision is the main cost. The flanks, the ring rollers and the journals are finished to Ra 0.4 µm, with form
            and position tolerances of 0.01 mm. Table {#direct_tolerances} lists the sizes whose deviations are stated
            directly; the fits are in the appendix.
      - table: direct_tolerances
        caption: {hr: Mjere s izravno upisanim odstupanjima, en: Sizes with directly stated deviations}
        header: [{hr: Mjera, en: Size}, {hr: Nazivna vrijednost, en: Nominal value}, {hr: Odstupanje, en: Deviation}]
        rows:
          - [{hr: tjemeni promjer ciklozupčanika, en: tip diameter of the disc}, "{gearing.d_a1}", {hr: "±0,02 mm", en: ±0.02 mm}]
          - [{hr: širina ciklozupčanika, en: width of the disc}, "{B}", {hr: "±0,01 mm", en: ±0.01 mm}]
          - [{hr: promjer otvora, en: diameter of the holes}, "{disc.d_hole}", {hr: "+0,02/0 mm", en: +0.02/0 mm}]
          - [{hr: kut između otvora, en: angle between the holes}, "360°/{z_p}", {hr: "±0,01°", en: ±0.01°}]
          - [{hr: promjer kružnice osovina, en: pitch diameter of the output pins}, "{D_p}", {hr: "±0,05 mm", en: ±0.05 mm}]
          - [{hr: promjer valjka izlaznog vratila, en: diameter of an output roller}, "{d_p}", {hr: "±0,05 mm", en: ±0.05 mm}]
          - [{hr: promjer kružnice valjaka kućišta, en: pitch diameter of the ring rollers}, "{gearing.d_2}", {hr: "±0,05 mm", en: ±0.05 mm}]
          - [{hr: kut između valjaka kućišta, en: angle between the ring rollers}, "360°/{gearing.z_2}", {hr: "±0,1°", en: ±0.1°}]
          - [{hr: promjer valjka kućišta, en: diameter of a ring roller}, "{gearing.d_c}", {hr: "±0,02 mm", en: ±0.02 mm}]
          - [{hr: duljina valjka kućišta, en: length of a ring roller}, "{B_tot}", {hr: "0/−0,03 mm", en: 0/−0.03 mm}]
          - [{hr: širina utora u kućištu, en: width of the slot in the housing}, "{B_tot}", {hr: "+0,03/0 mm", en: +0.03/0 mm}]
          - [{hr: duljina osovine kućišta, en: length of a ring pin}, "{l_ring_pin}", {hr: "0/−0,05 mm", en: 0/−0.05 mm}]
          - [{hr: dubine utora u vratilima, en: keyway depths in the shafts}, "{eccentric_key.t_1}; {output_key.t_1}", {hr: "+0,2/0 mm", en: +0.2/0 mm}]
          - [{hr: provrt čahure s utorom, en: bore of the sleeve over its keyway}, "{d_keyway}", {hr: "+0,2/0 mm", en: +0.2/0 mm}]
      - let: B_tot = z_d * B + (z_d - 1) * delta
        quiet: true
        label: {hr: širina svih ciklozupčanika, en: width of all discs}
      - let: l_ring_pin = B_tot + 22[mm]
        quiet: true
        label: {hr: duljina osovine kućišta, en: length of a ring pin}
      - let: l_roller = B_tot + 2[mm]
        quiet: true
        label: {hr: duljina valjka izlaznog vratila, en: length of an output roller}
      - let: l_output_pin = l_roller + 32.5[mm]
        quiet: true
        label: {hr: duljina osovine izlaznog vratila, en: length of an output pin}
      - let: d_keyway = d_in + eccentric_key.t_2
        quiet: true
        label: {hr: provrt čahure s utorom, en: bore of the sleeve over its keyway}

  - title: {hr: Što proračun ne obuhvaća, en: What the calculation leaves out}
    steps:
      - text:
          hr: |
            - Stijenka između otvora i podnožja zuba, debljine {disc.s_root:3}, provjerena je samo geometrijski, a leži
              ispod dodira s valjcima kućišta.
            - Ciklozupčanici općenito nisu jednaki. Otvori im se moraju poklapati, a zubi su im međusobno pomaknuti za
              pola koraka. Kad je otvora koliko i zubi, isti crtež vrijedi za oba samo ako su otvori pomaknuti za četvrtinu koraka od
              podnožja, a jedan se ciklozupčanik ugradi okrenut.
            - Toplinska obrada i mazivo nisu propisani. Kontaktna čvrstoća {=sigma_Hlim} vrijedi za otvrdnute površine, a
              iglice, koje se kotrljaju izravno po čahuri i provrtu ciklozupčanika, zahtijevaju staze tvrdoće oko 58 HRC.
            - Podrijetlo savojne čvrstoće {=sigma_FP} u radu nije navedeno, a osovine su od čelika St 37-2.
            - Profil nema zračnosti, a ni valjci je ne moraju imati u otvorima i na osovinama. Sa zračnošću bi nosilo manje
              valjaka, pa bi sile bile veće.
            - Presjeci izlaznog vratila provjereni su bez savijanja, iako moment savijanja doseže {output.M_max}.
            - Tlak u glavini računa se s dubinom utora {$t_2}, kao u izvornom radu. Pero u glavinu ulazi nešto pliće, pa je
              stvarni tlak veći.
          en: |
            - The wall of {disc.s_root:3} between a hole and a tooth root is checked only geometrically, and it lies under
              the contact with the ring rollers.
            - In general the discs are not identical. Their holes must line up while the teeth of one stand half a pitch from
              those of the other. With as many holes as teeth, one drawing serves both only if the holes lie a quarter of a
              pitch from a root and one disc is turned over.
            - No heat treatment or lubricant is specified. The strength {=sigma_Hlim} presumes hardened surfaces, and the
              needles, which run directly on the sleeve and in the disc's bore, need raceways of about 58 HRC.
            - The thesis gives no reference for the pins' bending strength {=sigma_FP}, and they are of St 37-2 steel.
            - The profile has no clearance, and the rollers may have none in their holes or on their pins. With clearance
              fewer rollers would carry load, and the forces would be greater.
            - The sections of the output shaft are checked without bending, although the bending moment reaches {output.M_max}.
            - The pressure in a hub is calculated with the keyway depth {$t_2}, as in the source thesis. The key reaches
              somewhat less far into the hub, so the true pressure is higher.
