tension:
  notes:
    intro: Vijak bez prednaprezanja provjerava se samo na uzdužnu silu {@decker}.
  names:
    thread: navoj
    d: nazivni promjer navoja
    P: korak navoja
    d_2: srednji promjer navoja
    A_s: nosivi presjek navoja
    F: uzdužna sila u vijku
    nu: dopušteni udio granice tečenja
    sigma: normalno naprezanje u navoju
  checks:
    stress: naprezanje u navoju
