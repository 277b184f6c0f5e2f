title: {hr: Dorađena izvedba, en: Revised design}
text:
  hr: >-
    U toj varijanti ozubljenje, kućište i promjeri vratila ostaju isti. Valjci zadržavaju vanjski promjer, pa im je uz
    deblje osovine stijenka tanja. Igličasti ležajevi istih mjera nemaju kavez, nego pun red iglica na kaljenim stazama;
    njihovu nosivost treba potvrditi kod proizvođača. Na kraj izlaznog vratila ugrađuju se dva pera; ne nose jednoliko, pa
    je njihov računski broj manji od dva.
  en: >-
    In that variant the gearing, the housing and the shaft diameters stay the same. The rollers keep their outer diameter,
    so the thicker pins leave them a thinner wall. The needle bearings keep their size but have a full complement of
    needles on hardened raceways; the maker must confirm their rating. The output end gets two keys; they share the load
    unevenly, so they count as fewer than two.

d_pin: 19 mm
needle_bearing.C: {value: 50 kN, origin: assumed}
l_key_drawn: 36 mm
l_key_out: 90 mm
k_keys: {value: 1.5, origin: assumed}

# The retaining ring of the thicker pin, by DIN 471.
d_groove: 18 mm
b_groove: 1.3 mm
s_ring: 1.2 mm
