title: {hr: Dorađena izvedba, en: Revised design}
text:
  hr: >-
    U toj varijanti ozubljenje, kućište i promjeri vratila ostaju isti. Deblje osovine stanu u iste valjke, čija se
    stijenka time stanjuje. Igličasti ležajevi istih mjera nemaju kavez, nego pun red iglica na kaljenim stazama; njihovu
    nosivost treba potvrditi kod proizvođača. Izlazni kraj dobiva dva pera.
  en: >-
    In that variant the gearing, the housing and the shaft diameters stay the same. The thicker pins fit the same
    rollers, whose wall gets thinner. The needle bearings keep their size but have a full complement of needles on
    hardened raceways; the maker must confirm their rating. The output end gets two keys.

d_pin: 19 mm
needle_bearing.C: {value: 50 kN, origin: assumed}
l_key_drawn: 36 mm
l_key_out: 90 mm
k_keys: {value: 1.5, origin: assumed}

# The retaining ring of the thicker pin, by DIN 471.
d_groove: 18 mm
b_groove: 1.3 mm
s_ring: 1.2 mm
